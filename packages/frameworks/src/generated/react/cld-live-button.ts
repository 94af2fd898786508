'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldLiveButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldLiveButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Says that a stream is live, and goes back to its edge. Hidden for any other. */
export const CldLiveButton = wrap<Host, CldLiveButtonProps>('cld-live-button', attributes, events);
