'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldQualityMenu as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldQualityMenuProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Chooses a stream's rendition. Hidden unless hls.js is playing. */
export const CldQualityMenu = wrap<Host, CldQualityMenuProps>('cld-quality-menu', attributes, events);
