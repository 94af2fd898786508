// Written by `npm run manifest`.
import '@cld-elements/elements/video-insights';
import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';

const attributes = { publicId: 'public-id', compareId: 'compare-id', country: 'country', os: 'os', browser: 'browser', from: 'from', to: 'to', skipEmpty: 'skip-empty', data: null, server: 'server', headers: null, poll: 'poll', loading: 'loading', rootMargin: 'root-margin', threshold: 'threshold' };

export type CldVideoInsightsProps = WrapperProps<'cld-video-insights'>;

/** How often a video is watched, for how long and from where, alone or beside another. */
export const CldVideoInsights: Wrapper<'cld-video-insights'> = wrap('cld-video-insights', attributes);
