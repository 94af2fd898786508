'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldSpeedMenu as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldSpeedMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Chooses the speed. */
export const CldSpeedMenu = wrap<Host, CldSpeedMenuProps>('cld-speed-menu', attributes, events);
