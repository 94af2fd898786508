// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldTimeDisplayProps = WrapperProps<'cld-time-display'>;

/** Shows the time and the duration. */
export const CldTimeDisplay: Wrapper<'cld-time-display'> = wrap('cld-time-display', attributes);
