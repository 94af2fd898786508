'use client';
// Written by `npm run manifest`.
import '@cld-elements/elements/video-insights';
import type { CldVideoInsights as Host } from '@cld-elements/elements/video-insights';
import { wrap, type WrapperProps } from '../../react/wrap.js';

const attributes = { publicId: 'public-id', compareId: 'compare-id', country: 'country', os: 'os', browser: 'browser', from: 'from', to: 'to', skipEmpty: 'skip-empty', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };
const events = { onCldLoad: 'cld-load', onCldChange: 'cld-change', onCldError: 'cld-error' } as const;

export type CldVideoInsightsProps = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** How often a video is watched, for how long and from where, alone or beside another. */
export const CldVideoInsights = wrap<Host, CldVideoInsightsProps>('cld-video-insights', attributes, events);
