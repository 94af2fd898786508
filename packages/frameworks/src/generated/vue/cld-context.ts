// Written by `npm run manifest`.
import '@cld-elements/elements/context';
import { withSettings } from '../../vue/additions.js';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, imageWidths: 'image-widths', videoWidths: 'video-widths', quality: 'quality', signed: 'signed' };

export type CldContextProps = WrapperProps<'cld-context'>;

/** Gives its settings to every element inside it, through shadow roots. Contexts nest, and each setting comes from the nearest one that has it. */
export const CldContext: Wrapper<'cld-context'> = wrap('cld-context', attributes, withSettings);
