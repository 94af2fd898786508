import { CldError, loadCode } from '@cld-elements/core';
import { isPrinting } from '../base/printing.js';
import type { Diagnosis, DiagnosisOptions, Plans, Retry, Symptoms } from './diagnosis.js';
import { reload, unload, type Media } from './media-source.js';

export interface LoaderOptions extends DiagnosisOptions {
  /** An image counts as loaded only once it is decoded, so that it can be shown in one frame. */
  decodes?: boolean;
  onLoad?(): void;
  /** The element has been given its URL again. */
  onRetry?(): void;
  /** Trying has ended. If the connection was the cause, it starts again when the browser is next online. */
  onFailure(error: CldError): void;
}

/**
 * Loads one picture, video or sound at a time. When that fails, it finds out why, waits out what may pass, tries again,
 * and reports the rest.
 */
export class MediaLoader {
  #diagnosis?: Diagnosis;
  #download?: AbortController;
  #recovery?: AbortController;
  /** The element that this gave a URL to. */
  #owned?: Media;
  #loadedUrl = '';
  #plans?: Plans;

  constructor(private readonly options: LoaderOptions) {}

  /** Loads a URL into an element, in place of whatever was loading. */
  load(media: Media, url: string, plans?: Plans): void {
    if (media !== this.#owned) this.cancel();
    this.#listenTo(media);
    this.#owned = media;
    this.#plans = plans;
    media.src = url;
  }

  /** Looks after an image that someone else has given its URL. With `plans`, it is this loader's own from now on. */
  adopt(image: HTMLImageElement, plans?: Plans): void {
    this.unload();
    const signal = this.#listenTo(image);
    this.#owned = plans && image;
    this.#plans = plans;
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
    this.#plans = undefined;
    this.#loadedUrl = '';
  }

  /** Answers one failure. `load()` calls it by itself; call it for a download that goes another way, such as a stream. */
  async recover(symptoms: Symptoms, tryAgain: (retry: Retry) => void): Promise<void> {
    this.#recovery?.abort();
    this.#recovery = new AbortController();
    const { signal } = this.#recovery;
    const verdict = await this.#examine(symptoms, signal);
    if (signal.aborted) return;
    if (!(verdict instanceof Error)) return tryAgain(verdict);
    this.#diagnosis = undefined;
    if (verdict.code === 'network') addEventListener('online', () => tryAgain({}), { signal, once: true });
    this.options.onFailure(verdict);
  }

  async #examine(symptoms: Symptoms, signal: AbortSignal): Promise<CldError | Retry> {
    try {
      const { Diagnosis } = await loadCode('the code for failures', () => import('./diagnosis.js'));
      this.#diagnosis ??= new Diagnosis(this.options);
      return await this.#diagnosis.examine(symptoms, signal);
    } catch {
      // That code did not load either.
      return new CldError('network', `Could not load ${symptoms.url}. Check the connection.`);
    }
  }

  #stop(): void {
    this.#download?.abort();
    this.#recovery?.abort();
    this.#diagnosis = undefined;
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
    if (this.options.decodes && !isPrinting && media instanceof HTMLImageElement) {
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
    const tryAgain = ({ url }: Retry): void => {
      reload(media, url);
      this.options.onRetry?.();
    };
    void this.recover({ ...this.#plans, url: media.currentSrc || media.src }, tryAgain);
  }

  /** An image that showed was given another width of the same picture, by its owner or through its `srcset`. */
  #lostOnlySharperCopy(image: HTMLImageElement): boolean {
    return image === this.#owned && this.#loadedUrl !== '' && image.currentSrc !== this.#loadedUrl;
  }
}
