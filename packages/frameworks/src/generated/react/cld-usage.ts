'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/usage';
import type { CldUsage as Host } from '@cld-elements/elements/usage';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { cycleStart: 'cycle-start', from: 'from', to: 'to', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldLoad: 'cld-load', onCldError: 'cld-error' } as const;

export type CldUsageProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** How many credits an account has used, on what, and whether they will last. */
export const CldUsage = wrap<Host, CldUsageProps>('cld-usage', attributes, events);
