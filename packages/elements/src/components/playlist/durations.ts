import type { ReactiveController, ReactiveElement } from 'lit';
import { originalUrl, type Plain, type PlayerOptions } from '@cld-elements/core';
import { unload } from '../../controllers/media-source.js';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';
import type { Entry } from './items.js';

const patience = 20_000;

/** Resolves to `NaN` for a file that does not tell. */
function measure(url: string, signal: AbortSignal): Promise<number> {
  const media = Object.assign(document.createElement('video'), { preload: 'metadata', muted: true });
  return new Promise((resolve) => {
    const listening = new AbortController();
    const timer = setTimeout(end, patience);
    function end(): void {
      resolve(media.duration);
      listening.abort();
      clearTimeout(timer);
      unload(media);
    }
    for (const type of ['loadedmetadata', 'error']) media.addEventListener(type, end, { signal: listening.signal });
    signal.addEventListener('abort', end, { signal: listening.signal });
    media.src = url;
  });
}

/**
 * Finds how long the entries are that do not say. It reads the start of their original files, which costs no
 * transformation, one at a time and only for those whose picture has come into view.
 */
export class Durations implements ReactiveController {
  /** By an entry's key. It is `NaN` where asking was of no use. */
  readonly #known = new Map<string, number>();
  readonly #waiting: Entry[] = [];
  #working?: AbortController;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  of({ key, duration }: Entry): number | undefined {
    const seconds = duration ?? this.#known.get(key);
    return Number.isFinite(seconds) ? seconds : undefined;
  }

  note({ key }: Entry, seconds: number): void {
    this.#known.set(key, seconds);
    this.host.requestUpdate();
  }

  ask(entry: Entry): void {
    this.#waiting.push(entry);
    if (!this.#working) void this.#work();
  }

  hostDisconnected(): void {
    this.#working?.abort();
    this.#working = undefined;
    this.#waiting.length = 0;
  }

  async #work(): Promise<void> {
    this.#working = new AbortController();
    const { signal } = this.#working;
    for (let entry = this.#waiting.shift(); entry; entry = this.#waiting.shift()) {
      if (entry.duration || this.#known.has(entry.key)) continue;
      const seconds = await this.#measure(entry, signal);
      if (signal.aborted) return;
      if (!this.of(entry)) this.note(entry, seconds);
    }
    this.#working = undefined;
  }

  async #measure({ name }: Entry, signal: AbortSignal): Promise<number> {
    // Steps may change its length, which then shows once it plays.
    if (name.transformation) return NaN;
    try {
      const url = originalUrl({
        ...deliverySettings(this.host),
        ...name,
        resourceType: 'video',
      } as Plain<PlayerOptions>);
      return url ? await measure(await signedUrl(this.host, url, signal), signal) : NaN;
    } catch {
      // What is wrong with it is reported when it is played.
      return NaN;
    }
  }
}
