'use client';
// Written by `npm run manifest` from custom-elements.json.
import '../../../elements/src/video/index.js';
import type { CldPipButton as Host } from '../../../elements/src/video/index.js';
import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = { playerState: null };
const events = { onCldRequest: 'cld-request' } as const;

export type CldPipButtonProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Enters and leaves picture in picture. Hidden where the browser lacks it. */
export const CldPipButton = wrap<Host, CldPipButtonProps>('cld-pip-button', attributes, events);
