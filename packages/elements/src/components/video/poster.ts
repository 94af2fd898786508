import type { CldError, Retries } from '@cld-elements/core';
import { reload } from '../../base/reload.js';
import { unloadImage } from '../../base/unload-image.js';

export interface PosterHooks {
  onLoad(url: string): void;
  onFailure(error?: CldError): void;
  retries(): Promise<Retries>;
}

/** Loads a poster until the signal aborts. A `<video>` would say nothing of how that went, so an image goes first. */
export function loadPoster(
  video: HTMLVideoElement,
  url: string,
  signal: AbortSignal,
  hooks: PosterHooks,
): HTMLImageElement {
  const image = new Image();
  let retries: Retries | undefined;
  signal.addEventListener('abort', () => {
    image.onload = image.onerror = null;
    unloadImage(image);
    video.removeAttribute('poster');
  });
  image.onload = () => hooks.onLoad((video.poster = url));
  image.onerror = async () => {
    retries ??= await hooks.retries().catch(() => undefined);
    const error = await retries?.waitOrExplain(url, signal);
    if (signal.aborted) return;
    if (retries && !error) reload(image);
    else hooks.onFailure(error);
  };
  // The same mode as the video's, so that it finds the picture in the cache.
  return Object.assign(image, { crossOrigin: video.crossOrigin, src: url });
}
