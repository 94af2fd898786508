'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldVolumeSlider as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldVolumeSliderProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Sets the volume. */
export const CldVolumeSlider = wrap<Host, CldVolumeSliderProps>('cld-volume-slider', attributes, events);
