// Written by `npm run manifest`.
import '@cld-elements/elements/lightbox';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { index: 'index', history: 'history' };

export type CldLightboxProps = WrapperProps<'cld-lightbox'>;

/** Opens the pictures of any markup inside it, as one set, over the whole window. */
export const CldLightbox: Wrapper<'cld-lightbox'> = wrap('cld-lightbox', attributes);
