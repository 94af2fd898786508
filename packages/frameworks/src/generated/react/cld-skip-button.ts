'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldSkipButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { seconds: 'seconds', playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldSkipButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Skips back or forward. */
export const CldSkipButton = wrap<Host, CldSkipButtonProps>('cld-skip-button', attributes, events);
