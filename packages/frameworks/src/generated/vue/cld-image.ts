// Written by `npm run manifest`.
import '@cld-elements/elements/image';
import { withServerImage } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation', alt: 'alt', width: 'width', height: 'height', aspectRatio: 'aspect-ratio', crop: 'crop', gravity: 'gravity', background: 'background', format: 'format', fetchFormat: 'fetch-format', quality: 'quality', effect: 'effect', angle: 'angle', radius: 'radius', border: 'border', opacity: 'opacity', sizes: 'sizes', widths: 'widths', priority: 'priority', accessibility: 'accessibility', vectorize: 'vectorize', fallback: 'fallback', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold', placeholder: 'placeholder' };

export type CldImageProps = WrapperProps<'cld-image'>;

/** A responsive image. It measures its own box and downloads one fitting width, in the best format for the browser. */
export const CldImage: Wrapper<'cld-image'> = wrap('cld-image', attributes, withServerImage);
