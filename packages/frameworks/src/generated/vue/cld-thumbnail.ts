// Written by `npm run manifest`.
import '@cld-elements/elements/thumbnail';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { alt: 'alt', loading: 'loading', headline: 'headline', time: 'time', fontFamily: 'font-family', fontSize: 'font-size', fontWeight: 'font-weight', color: 'color', bandColor: 'band-color', position: 'position', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation' };

export type CldThumbnailProps = WrapperProps<'cld-thumbnail'>;

/** A 1280 × 720 thumbnail for YouTube, from a picture or a frame of a video and a headline, with a preview and downloads. */
export const CldThumbnail: Wrapper<'cld-thumbnail'> = wrap('cld-thumbnail', attributes);
