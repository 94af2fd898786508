'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldTimeDisplay as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { } as const;

export type CldTimeDisplayProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Shows the time and the duration. */
export const CldTimeDisplay = wrap<Host, CldTimeDisplayProps>('cld-time-display', attributes, events);
