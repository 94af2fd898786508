// Written by `npm run manifest`.
import '@cld-elements/elements/banner';
import { bannerShell } from '#shell-makers';
import { withShell } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { alt: 'alt', loading: 'loading', aspectRatio: 'aspect-ratio', gravity: 'gravity', generativeFill: 'generative-fill', prompt: 'prompt', seed: 'seed', zoompan: 'zoompan', zoom: 'zoom', duration: 'duration', fps: 'fps', motionFormat: 'motion-format', loop: 'loop', widths: 'widths', quality: 'quality', priority: 'priority', placeholder: 'placeholder', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', publicId: 'public-id', src: 'src', asset: null, version: 'version', type: 'type', suffix: 'suffix', token: 'token', transformation: 'transformation' };

export type CldBannerProps = WrapperProps<'cld-banner'>;

/** One picture as a banner of any shape: cropped, or extended by generative fill, and optionally in slow motion. */
export const CldBanner: Wrapper<'cld-banner'> = wrap('cld-banner', attributes, withShell(bannerShell));
