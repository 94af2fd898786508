'use client';
// Written by `npm run manifest` from custom-elements.json.
import '../../../elements/src/video/index.js';
import type { CldSkipButton as Host } from '../../../elements/src/video/index.js';
import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = { seconds: 'seconds', playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldSkipButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Skips back or forward. */
export const CldSkipButton = wrap<Host, CldSkipButtonProps>('cld-skip-button', attributes, events);
