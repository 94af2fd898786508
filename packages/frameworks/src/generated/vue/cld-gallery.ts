// Written by `npm run manifest`.
import '@cld-elements/elements/gallery';
import { galleryShell } from '#shell-makers';
import { withShell } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, imageWidths: 'image-widths', videoWidths: 'video-widths', quality: 'quality', signed: 'signed', items: 'items', loadPage: null, src: 'src', tag: 'tag', folder: 'folder', resourceType: 'resource-type', layout: 'layout', thumbnails: 'thumbnails', zoom: 'zoom', transformation: 'transformation', sort: 'sort', deepLink: 'deep-link', index: 'index', loop: 'loop', slideshow: 'slideshow', history: 'history', label: 'label', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldGalleryProps = WrapperProps<'cld-gallery'>;

/** Pictures and videos in a viewer, a grid or a wall, with a lightbox. It needs no dimensions, and holds only what is in view. */
export const CldGallery: Wrapper<'cld-gallery'> = wrap('cld-gallery', attributes, withShell(galleryShell));
