// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldLiveButtonProps = WrapperProps<'cld-live-button'>;

/** Says that a stream is live, and goes back to its edge. Hidden for any other. */
export const CldLiveButton: Wrapper<'cld-live-button'> = wrap('cld-live-button', attributes);
