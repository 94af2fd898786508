// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldFullscreenButtonProps = WrapperProps<'cld-fullscreen-button'>;

/** Enters and leaves full screen. Hidden where the browser lacks it. */
export const CldFullscreenButton: Wrapper<'cld-fullscreen-button'> = wrap('cld-fullscreen-button', attributes);
