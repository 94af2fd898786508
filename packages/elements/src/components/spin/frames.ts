import type { ReactiveElement } from 'lit';
import { toCldError, type ImagePlan } from '@cld-elements/core';
import { loadOnce } from '../../controllers/load-once.js';
import { signedUrl } from '../../controllers/signed-url.js';

export interface Frame {
  url: string;
  plan: ImagePlan;
}

export interface FrameHooks {
  onLoad(image: HTMLImageElement): void;
  onFailure(error: unknown, state: { isFatal: boolean }): void;
}

/** With so many, evenly spread, it can be turned all the way round. */
export const keyFrameCount = 8;

const atOnce = 4;

/** The first frame, the key frames, and then ever finer steps between those. */
function loadingOrder(count: number, first: number): number[] {
  const order = new Set([first]);
  for (let parts = keyFrameCount; order.size < count; parts *= 2) {
    for (let part = 0; part < parts; part++) order.add((first + Math.floor((part * count) / parts)) % count);
  }
  return [...order];
}

/** The pictures of one spin at one width. */
export class Frames {
  readonly #images = new Map<number, HTMLImageElement>();
  readonly #order: number[];
  #asked = 0;
  #wanted = 0;
  #running = 0;
  #hasReported = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly frames: Frame[],
    private readonly options: FrameHooks & { first: number; signal: AbortSignal },
  ) {
    this.#order = loadingOrder(frames.length, options.first);
  }

  get loadedCount(): number {
    return this.#images.size;
  }

  /** Loads so many in all. */
  want(count: number): void {
    this.#wanted = Math.max(this.#wanted, Math.min(count, this.frames.length));
    // The first comes alone, so that it is soon there.
    const room = this.#images.size > 0 ? atOnce : 1;
    while (this.#running < room && this.#asked < this.#wanted) {
      void this.#load(this.#order[this.#asked] as number);
      this.#asked++;
    }
  }

  /** The frame itself, or the nearest that has loaded. */
  nearest(index: number): HTMLImageElement | undefined {
    const { length } = this.frames;
    for (let distance = 0; distance <= length / 2; distance++) {
      const image =
        this.#images.get((index + distance) % length) ?? this.#images.get((index - distance + length) % length);
      if (image) return image;
    }
    return undefined;
  }

  async #load(index: number): Promise<void> {
    const { signal, onLoad, onFailure } = this.options;
    const { url, plan } = this.frames[index] as Frame;
    this.#running++;
    try {
      const image = await loadOnce(new Image(), await signedUrl(this.host, url, signal), signal, {
        picture: plan,
        decodes: true,
      });
      signal.throwIfAborted();
      this.#images.set(index, image);
      onLoad(image);
    } catch (error) {
      if (signal.aborted) return;
      // One broken frame leaves a spin that still turns. A refusal of the first is one of all.
      const isLast = this.#asked === Math.min(keyFrameCount, this.frames.length) || this.#asked === this.#wanted;
      const isFatal = this.#images.size === 0 && (isLast || toCldError(error).code !== 'not-found');
      if (isFatal) return onFailure(error, { isFatal });
      if (!this.#hasReported) onFailure(error, { isFatal });
      this.#hasReported = true;
    }
    this.#running--;
    this.want(0);
  }
}
