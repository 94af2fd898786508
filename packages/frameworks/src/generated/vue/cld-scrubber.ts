// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { playerState: null };

export type CldScrubberProps = WrapperProps<'cld-scrubber'>;

/** Seeks, and shows what is buffered, the chapters, and a thumbnail under the pointer. */
export const CldScrubber: Wrapper<'cld-scrubber'> = wrap('cld-scrubber', attributes);
