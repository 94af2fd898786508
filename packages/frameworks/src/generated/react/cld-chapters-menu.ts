'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldChaptersMenu as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldChaptersMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Jumps to a chapter. Hidden when there are none. */
export const CldChaptersMenu = wrap<Host, CldChaptersMenuProps>('cld-chapters-menu', attributes, events);
