'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldCastButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldCastButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Offers AirPlay or casting. Hidden until the browser has found a device. */
export const CldCastButton = wrap<Host, CldCastButtonProps>('cld-cast-button', attributes, events);
