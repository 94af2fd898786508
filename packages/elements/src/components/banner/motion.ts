import { Retries, type CldError } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { reload } from '../../base/reload.js';
import { unloadImage } from '../../base/unload-image.js';

export interface MotionHooks {
  onChange(): void;
  onFailure(error: CldError): void;
}

/** A banner's moving layer: a silent video or an animated picture, which shows only once it has loaded. */
export class Motion {
  readonly element: HTMLVideoElement | HTMLImageElement;
  /** The browser would not start it by itself. */
  refused = false;

  readonly #ending = new AbortController();
  readonly #observer: IntersectionObserver;
  #loaded = false;
  #inView = false;
  #wanted = true;

  constructor(
    host: Element,
    readonly url: string,
    isVideo: boolean,
    private readonly hooks: MotionHooks,
  ) {
    const { signal } = this.#ending;
    const shared = { part: 'motion', hidden: true, ariaHidden: 'true' };
    const element = (this.element = isVideo
      ? create('video', { ...shared, muted: true, playsInline: true })
      : create('img', { ...shared, alt: '' }));
    const retries = new Retries(() => undefined);
    const onError = async (): Promise<void> => {
      const error = await retries.waitOrExplain(url, signal);
      if (signal.aborted) return;
      if (error) hooks.onFailure(error);
      else reload(element);
      this.#apply();
    };
    element.addEventListener('error', onError, { signal });
    element.addEventListener(isVideo ? 'loadeddata' : 'load', () => ((this.#loaded = true), this.#apply()), { signal });
    element.addEventListener('ended', hooks.onChange, { signal });
    this.#observer = new IntersectionObserver((entries) => {
      this.#inView = !!entries.at(-1)?.isIntersecting;
      if (this.#inView && !element.src) element.src = url;
      this.#apply();
    });
    this.#observer.observe(host);
  }

  get moving(): boolean {
    return this.#wanted && !this.refused && !(this.element as Partial<HTMLVideoElement>).ended;
  }

  set moving(wanted: boolean) {
    [this.#wanted, this.refused] = [wanted, false];
    this.#apply(true);
  }

  end(): void {
    this.#ending.abort();
    this.#observer.disconnect();
    this.element.remove();
    if (this.element instanceof HTMLImageElement) return unloadImage(this.element);
    this.element.removeAttribute('src');
    this.element.load();
  }

  #apply(byUser = false): void {
    const { element } = this;
    const isVideo = element instanceof HTMLVideoElement;
    // An animated picture cannot be stopped, so the still takes its place.
    element.hidden = !this.#loaded || (!isVideo && !this.#wanted);
    if (!isVideo || !element.src) return;
    if (!(this.#inView && (this.moving || (byUser && this.#wanted)))) return element.pause();
    element.play().then(this.hooks.onChange, ({ name }: Error) => {
      this.refused = name === 'NotAllowedError';
      this.hooks.onChange();
    });
  }
}
