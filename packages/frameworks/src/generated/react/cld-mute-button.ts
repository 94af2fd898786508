'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldMuteButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldMuteButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Mutes and unmutes. */
export const CldMuteButton = wrap<Host, CldMuteButtonProps>('cld-mute-button', attributes, events);
