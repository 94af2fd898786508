'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldCaptionSettings as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldCaptionSettingsProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Sets the size and the background of captions. Hidden while none show. */
export const CldCaptionSettings = wrap<Host, CldCaptionSettingsProps>('cld-caption-settings', attributes, events);
