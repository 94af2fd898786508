'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldCaptionsMenu as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldCaptionsMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Chooses captions. Hidden when there are none. */
export const CldCaptionsMenu = wrap<Host, CldCaptionsMenuProps>('cld-captions-menu', attributes, events);
