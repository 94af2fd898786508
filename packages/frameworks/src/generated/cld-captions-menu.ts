'use client';
// Written by `npm run manifest` from custom-elements.json.
import '../../../elements/src/video/index.js';
import type { CldCaptionsMenu as Host } from '../../../elements/src/video/index.js';
import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldCaptionsMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Chooses captions. Hidden when there are none. */
export const CldCaptionsMenu = wrap<Host, CldCaptionsMenuProps>('cld-captions-menu', attributes, events);
