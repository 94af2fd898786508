'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldPlayButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldPlayButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Plays and pauses. */
export const CldPlayButton = wrap<Host, CldPlayButtonProps>('cld-play-button', attributes, events);
