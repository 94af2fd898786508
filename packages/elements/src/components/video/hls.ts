import Hls from 'hls.js';
import { repeatLostSeeks } from './lost-seeks.js';

export interface Stream {
  /** The height of each rendition, lowest first. */
  readonly heights: number[];
  /** The index of the chosen rendition, or -1 for automatic. */
  quality: number;
}

export interface StreamHooks {
  onChange(): void;
  /** The stream cannot go on. It is `unready` when Cloudinary seems to be still making it. */
  onFailure(unready: boolean): void;
}

const emptyPlaylistErrors = new Set([Hls.ErrorDetails.MANIFEST_PARSING_ERROR, Hls.ErrorDetails.LEVEL_EMPTY_ERROR]);

/** Plays a stream through hls.js until the signal aborts. */
export function playStream(
  video: HTMLVideoElement,
  url: string,
  start: number,
  signal: AbortSignal,
  hooks: StreamHooks,
): Stream {
  // The player has its own retries, which know what 423 means.
  const { manifestLoadPolicy } = Hls.DefaultConfig;
  const hls = new Hls({
    capLevelToPlayerSize: true,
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
    get quality() {
      return hls.manualLevel;
    },
    set quality(index) {
      // `currentLevel` empties the buffer under the decoder, and Chromium and WebKit may then skip to the end.
      hls.nextLevel = index;
    },
  };
}
