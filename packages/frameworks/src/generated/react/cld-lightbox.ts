'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/lightbox';
import type { CldLightbox as Host } from '@cld-elements/elements/lightbox';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { index: 'index', history: 'history' };
const events = { onCldChange: 'cld-change', onCldError: 'cld-error' } as const;

export type CldLightboxProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Opens the pictures of any markup inside it, as one set, over the whole window. */
export const CldLightbox = wrap<Host, CldLightboxProps>('cld-lightbox', attributes, events);
