'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/transcript';
import type { CldTranscript as Host } from '@cld-elements/elements/transcript';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { for: 'for', player: null };
const events = { onCldError: 'cld-error' } as const;

export type CldTranscriptProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** The captions of a player as a text to read and search. It follows what is being said, and a click on a line plays from there. */
export const CldTranscript = wrap<Host, CldTranscriptProps>('cld-transcript', attributes, events);
