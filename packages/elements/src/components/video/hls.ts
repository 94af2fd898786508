import Hls from 'hls.js';
import type { VideoSource } from '@cld-elements/core';
import { repeatLostSeeks } from './lost-seeks.js';

export interface Stream {
  /** The height of each rendition, lowest first. */
  readonly heights: number[];
  /** The index of the chosen rendition, or -1 for automatic. */
  quality: number;
  /** Of a live stream: the latest time that plays without stalling, and the length of a segment. */
  readonly edge?: { time: number; step: number };
}

export interface StreamHooks {
  onChange(): void;
  /** The stream cannot go on. It is `unready` when Cloudinary seems to be still making it. */
  onFailure(unready: boolean): void;
}

const emptyPlaylistErrors = new Set([Hls.ErrorDetails.MANIFEST_PARSING_ERROR, Hls.ErrorDetails.LEVEL_EMPTY_ERROR]);

/** Plays a stream through hls.js until the signal aborts. */
export function playStream(
  video: HTMLMediaElement,
  { url, isLive = false }: VideoSource,
  start: number,
  signal: AbortSignal,
  hooks: StreamHooks,
): Stream {
  // The player has its own retries, which know what 423 means.
  const { manifestLoadPolicy } = Hls.DefaultConfig;
  const hls = new Hls({
    capLevelToPlayerSize: true,
    liveDurationInfinity: isLive,
    startPosition: start || -1,
    manifestLoadPolicy: { default: { ...manifestLoadPolicy.default, errorRetry: null } },
    xhrSetup(request) {
      request.withCredentials = video.crossOrigin === 'use-credentials';
    },
  });
  signal.addEventListener('abort', () => hls.destroy());
  hls.on(Hls.Events.MANIFEST_PARSED, hooks.onChange);
  hls.on(Hls.Events.ERROR, (_, { fatal, details, response }) => {
    const unready = response?.code === 423 || emptyPlaylistErrors.has(details);
    if (fatal || response?.code === 423) hooks.onFailure(unready);
  });
  hls.loadSource(url);
  hls.attachMedia(video);
  repeatLostSeeks(video, signal);

  return {
    get heights() {
      return hls.levels.map(({ width, height }) => Math.min(width, height));
    },
    get edge() {
      const time = hls.liveSyncPosition;
      return time === null ? undefined : { time, step: hls.latestLevelDetails?.targetduration ?? 0 };
    },
    get quality() {
      return hls.manualLevel;
    },
    set quality(index) {
      // `currentLevel` empties the buffer under the decoder, and Chromium and WebKit may then skip to the end.
      hls.nextLevel = index;
    },
  };
}
