'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldScrubber as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldScrubberProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Seeks, and shows what is buffered, the chapters, and a thumbnail under the pointer. */
export const CldScrubber = wrap<Host, CldScrubberProps>('cld-scrubber', attributes, events);
