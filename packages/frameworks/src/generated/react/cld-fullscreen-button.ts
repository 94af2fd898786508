'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldFullscreenButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldFullscreenButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Enters and leaves full screen. Hidden where the browser lacks it. */
export const CldFullscreenButton = wrap<Host, CldFullscreenButtonProps>('cld-fullscreen-button', attributes, events);
