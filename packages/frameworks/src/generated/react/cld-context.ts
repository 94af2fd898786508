'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/context';
import type { CldContext as Host } from '@cld-elements/elements/context';
import { withSettings } from '../../react/with-settings.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { cloudName: 'cloud-name', deliveryBase: 'delivery-base', apiBase: 'api-base', uploadPreset: 'upload-preset', server: 'server', headers: null, imageWidths: 'image-widths', videoWidths: 'video-widths', quality: 'quality', signed: 'signed' };
const events = { } as const;

export type CldContextProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Gives its settings to every element inside it, through shadow roots. Contexts nest, and each setting comes from the nearest one that has it. */
export const CldContext = withSettings(wrap<Host, CldContextProps>('cld-context', attributes, events));
