'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/spin';
import type { CldSpin as Host } from '@cld-elements/elements/spin';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { items: 'items', tag: 'tag', index: 'index', transformation: 'transformation', aspectRatio: 'aspect-ratio', autoplay: 'autoplay', label: 'label', cloudName: 'cloud-name', deliveryBase: 'delivery-base', server: 'server', headers: null, signed: 'signed', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldChange: 'cld-change', onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldSpinProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** A 360° view of an object, from pictures that were taken all round it. */
export const CldSpin = wrap<Host, CldSpinProps>('cld-spin', attributes, events);
