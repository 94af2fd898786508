import type { Plain } from '../url/asset.js';
import type { PlayerOptions, VideoPlan } from './video-plan.js';

type Planner = (options: Plain<PlayerOptions>) => VideoPlan;

/** Plans a live stream, which takes no steps and has no frame. Its `src` may be on any host, and is used as it is. */
export const asLive =
  (planVideo: Planner): Planner =>
  (options) => {
    const stream = planVideo({ ...options, type: 'live', version: null, forceVersion: false });
    const url = options.src && !options.asset ? options.src : stream.derivedUrl([], 'm3u8');
    return { ...stream, options, sealed: true, sources: () => [{ url, mediaType: '', streams: true, isLive: true }] };
  };
