'use client';
// Written by `npm run manifest` from custom-elements.json.
import '../../../elements/src/video/index.js';
import type { CldSpeedMenu as Host } from '../../../elements/src/video/index.js';
import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldSpeedMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Chooses the speed. */
export const CldSpeedMenu = wrap<Host, CldSpeedMenuProps>('cld-speed-menu', attributes, events);
