'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video';
import type { CldPipButton as Host } from '@cld-elements/elements/video';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldPipButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Enters and leaves picture in picture. Hidden where the browser lacks it. */
export const CldPipButton = wrap<Host, CldPipButtonProps>('cld-pip-button', attributes, events);
