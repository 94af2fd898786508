import type { ReactiveElement } from 'lit';
import { type CldError } from '@cld-elements/core';
import { MediaLoader } from '../../controllers/media-loader.js';

export interface LayerOptions {
  url: string;
  isVideo: boolean;
  onFailure(error: CldError): void;
}

function createVideo(): HTMLVideoElement {
  const video = document.createElement('video');
  video.muted = true;
  video.playsInline = true;
  return video;
}

function createImage(): HTMLImageElement {
  const image = new Image();
  image.alt = '';
  return image;
}

/** A silent video or an animated picture over a banner. It loads when in view, and shows only once it has loaded. */
export class MotionLayer {
  readonly element: HTMLVideoElement | HTMLImageElement;
  readonly url: string;

  readonly #loader: MediaLoader;
  readonly #observer = new IntersectionObserver((entries) => this.#onIntersection(entries));
  #isLoaded = false;
  #isInView = false;
  #isWanted = true;
  /** The browser would not start it by itself. */
  #wasRefused = false;

  constructor(
    private readonly banner: ReactiveElement,
    { url, isVideo, onFailure }: LayerOptions,
  ) {
    this.url = url;
    this.element = isVideo ? createVideo() : createImage();
    this.element.part = 'motion';
    this.element.hidden = true;
    this.element.ariaHidden = 'true';
    this.element.addEventListener('ended', () => banner.requestUpdate());
    this.#loader = new MediaLoader({
      patience: 'long',
      onLoad: () => {
        this.#isLoaded = true;
        this.#apply();
      },
      onRetry: () => this.#apply(),
      onFailure,
    });
    this.#observer.observe(banner);
  }

  get isMoving(): boolean {
    return this.#isWanted && !this.#wasRefused && !this.#video?.ended;
  }

  get #video(): HTMLVideoElement | undefined {
    return this.element instanceof HTMLVideoElement ? this.element : undefined;
  }

  setMoving(isWanted: boolean): void {
    this.#isWanted = isWanted;
    this.#wasRefused = false;
    // The user can start again one that has ended.
    this.#apply(isWanted);
  }

  setLoop(loops: boolean): void {
    if (this.#video) this.#video.loop = loops;
  }

  end(): void {
    this.#observer.disconnect();
    this.element.remove();
    this.#loader.unload();
  }

  #onIntersection(entries: IntersectionObserverEntry[]): void {
    this.#isInView = entries.at(-1)?.isIntersecting ?? false;
    if (this.#isInView && !this.element.src) this.#loader.load(this.element, this.url);
    this.#apply();
  }

  #apply(plays = this.isMoving): void {
    const video = this.#video;
    // An animated picture cannot be stopped, so the still takes its place.
    this.element.hidden = !this.#isLoaded || (!video && !this.#isWanted);
    if (!video?.src) return;
    if (plays && this.#isInView) void this.#play(video);
    else video.pause();
  }

  async #play(video: HTMLVideoElement): Promise<void> {
    try {
      await video.play();
    } catch (error) {
      // Any other rejection is an interruption, or a failure that the loader reports.
      this.#wasRefused = (error as Error).name === 'NotAllowedError';
    }
    this.banner.requestUpdate();
  }
}
