// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { seconds: 'seconds', playerState: null };

export type CldSkipButtonProps = WrapperProps<'cld-skip-button'>;

/** Skips back or forward. */
export const CldSkipButton: Wrapper<'cld-skip-button'> = wrap('cld-skip-button', attributes);
