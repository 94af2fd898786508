'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/compare';
import type { CldCompare as Host } from '@cld-elements/elements/compare';
import { compareShell } from '#shell-makers';
import { withShell } from '../../react/with-shell.js';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { position: 'position', vertical: 'vertical', beforeLabel: 'before-label', afterLabel: 'after-label', label: 'label' };
const events = { onCldChange: 'cld-change' } as const;

export type CldCompareProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** Two pictures or videos, one over the other, under a divider that can be dragged. */
export const CldCompare = withShell(wrap<Host, CldCompareProps>('cld-compare', attributes, events), compareShell);
