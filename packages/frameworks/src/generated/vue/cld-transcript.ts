// Written by `npm run manifest`.
import '@cld-elements/elements/transcript';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { for: 'for', player: null };

export type CldTranscriptProps = WrapperProps<'cld-transcript'>;

/** The captions of a player as a text to read and search. It follows what is being said, and a click on a line plays from there. */
export const CldTranscript: Wrapper<'cld-transcript'> = wrap('cld-transcript', attributes);
