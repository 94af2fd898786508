import { Attempts, briefPatience, delay, explainFailure, type CldError, type Patience } from '@cld-elements/core';
import { reload, unload, type Media } from './media-source.js';

export interface LoaderOptions {
  /** `briefPatience` by default. */
  patience?: Patience;
  /** An image counts as loaded only once it is decoded, so that it can be shown in one frame. */
  decodes?: boolean;
  onLoad?(): void;
  /** Cloudinary is still rendering the file, which will be asked for again. */
  onProcessing?(): void;
  /** The element has been given its URL again. */
  onRetry?(): void;
  /** Trying has ended. If the connection was the cause, it starts again when the browser is next online. */
  onFailure(error: CldError): void;
}

/** A download that has failed. */
export interface Setback {
  url: string;
  tryAgain(): void;
  /** Puts the caller's own knowledge into the diagnosis. */
  reinterpret?(error: CldError): { error: CldError; patience: Patience };
}

/**
 * Loads one picture, video or sound at a time. Those elements tell nothing of why they failed, so this asks the server,
 * waits out what may pass, tries again, and reports the rest.
 */
export class MediaLoader {
  #attempts = new Attempts();
  #download?: AbortController;
  #recovery?: AbortController;
  /** The element that this gave a URL to. */
  #owned?: Media;
  #loadedUrl = '';

  constructor(private readonly options: LoaderOptions) {}

  /** Loads a URL into an element, in place of whatever was loading. */
  load(media: Media, url: string): void {
    if (media !== this.#owned) this.cancel();
    this.#listenTo(media);
    this.#owned = media;
    media.src = url;
  }

  /** Looks after an image that someone else has given its URL. */
  adopt(image: HTMLImageElement): void {
    this.unload();
    const signal = this.#listenTo(image);
    if (!image.complete) return;
    if (image.naturalWidth) void this.#onLoad(image, signal);
    else this.#onError(image);
  }

  /** Stops waiting and trying. What has loaded stays, and what has not is let go. */
  cancel(): void {
    if (!this.#loadedUrl) this.unload();
    else this.#stop();
  }

  /** Stops, and empties the element. */
  unload(): void {
    this.#stop();
    if (this.#owned) unload(this.#owned);
    this.#owned = undefined;
    this.#loadedUrl = '';
  }

  /** Answers one failure. `load()` calls it by itself; call it for a download that goes another way, such as a stream. */
  async recover({ url, tryAgain, reinterpret }: Setback): Promise<void> {
    this.#recovery?.abort();
    this.#recovery = new AbortController();
    const { signal } = this.#recovery;
    const explained = await explainFailure(url, signal);
    if (signal.aborted) return;
    const { error, patience } = reinterpret?.(explained) ?? {
      error: explained,
      patience: this.options.patience ?? briefPatience,
    };
    const wait = this.#attempts.waitAfter(error, patience);
    if (wait === undefined) return this.#giveUp(error, tryAgain, signal);
    if (error.code === 'processing') this.options.onProcessing?.();
    if (wait > 0) await delay(wait, signal);
    if (!signal.aborted) tryAgain();
  }

  #giveUp(error: CldError, tryAgain: () => void, signal: AbortSignal): void {
    this.#attempts = new Attempts();
    if (error.code === 'network') addEventListener('online', tryAgain, { signal, once: true });
    this.options.onFailure(error);
  }

  #stop(): void {
    this.#download?.abort();
    this.#recovery?.abort();
    this.#attempts = new Attempts();
  }

  #listenTo(media: Media): AbortSignal {
    this.#stop();
    this.#loadedUrl = '';
    this.#download = new AbortController();
    const { signal } = this.#download;
    const loadEvent = media instanceof HTMLImageElement ? 'load' : 'loadeddata';
    media.addEventListener(loadEvent, () => this.#onLoad(media, signal), { signal });
    media.addEventListener('error', () => this.#onError(media), { signal });
    return signal;
  }

  async #onLoad(media: Media, signal: AbortSignal): Promise<void> {
    if (this.options.decodes && media instanceof HTMLImageElement) {
      try {
        await media.decode();
      } catch {
        // Browsers refuse to decode a very large picture ahead of time, and still show it.
      }
    }
    if (signal.aborted) return;
    this.#recovery?.abort();
    this.#loadedUrl = media.currentSrc;
    this.options.onLoad?.();
  }

  #onError(media: Media): void {
    const isImage = media instanceof HTMLImageElement;
    // An error for a URL that has since been replaced.
    if (isImage && !media.complete) return;
    if (isImage && this.#lostOnlySharperCopy(media)) {
      media.srcset = '';
      media.src = this.#loadedUrl;
      return;
    }
    const tryAgain = (): void => {
      reload(media);
      this.options.onRetry?.();
    };
    void this.recover({ url: media.currentSrc || media.src, tryAgain });
  }

  /** An image that showed was given another width of the same picture, by its owner or through its `srcset`. */
  #lostOnlySharperCopy(image: HTMLImageElement): boolean {
    return image === this.#owned && this.#loadedUrl !== '' && image.currentSrc !== this.#loadedUrl;
  }
}

/** One download as a promise. It rejects when trying has ended, or when the signal aborts before it has loaded. */
export function loadOnce<Loaded extends Media>(
  media: Loaded,
  url: string,
  signal: AbortSignal,
  options: Pick<LoaderOptions, 'patience' | 'decodes'> = {},
): Promise<Loaded> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const loader = new MediaLoader({ ...options, onLoad: () => resolve(media), onFailure: end });
    function end(reason: unknown): void {
      loader.cancel();
      reject(reason);
    }
    signal.addEventListener('abort', () => end(signal.reason));
    loader.load(media, url);
  });
}
