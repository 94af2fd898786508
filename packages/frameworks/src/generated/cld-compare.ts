'use client';
// Written by `npm run manifest` from custom-elements.json.
import '../../../elements/src/compare/index.js';
import type { CldCompare as Host } from '../../../elements/src/compare/index.js';
import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = { position: 'position', vertical: 'vertical', beforeLabel: 'before-label', afterLabel: 'after-label', label: 'label' };
const events = { onCldChange: 'cld-change' } as const;

export type CldCompareProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Two pictures or videos, one over the other, under a divider that can be dragged. */
export const CldCompare = wrap<Host, CldCompareProps>('cld-compare', attributes, events);
