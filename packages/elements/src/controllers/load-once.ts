import type { Plans } from './diagnosis.js';
import { MediaLoader, type LoaderOptions } from './media-loader.js';
import type { Media } from './media-source.js';

/** One download as a promise. It rejects when trying has ended, or when the signal aborts before it has loaded. */
export function loadOnce<Loaded extends Media>(
  media: Loaded,
  url: string,
  signal: AbortSignal,
  options: Pick<LoaderOptions, 'patience' | 'decodes'> & Plans = {},
): Promise<Loaded> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const loader = new MediaLoader({ ...options, onLoad: () => resolve(media), onFailure: end });
    function end(reason: unknown): void {
      loader.cancel();
      reject(reason);
    }
    signal.addEventListener('abort', () => end(signal.reason));
    loader.load(media, url, options);
  });
}
