import type { ReactiveElement } from 'lit';
import { assetUrl, isUrl } from '@cld-elements/core';
import { Job } from '../../controllers/job.js';
import { MediaLoader } from '../../controllers/media-loader.js';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';

/** One channel of sound: the music, or the voice. */
export class Sound {
  readonly audio = new Audio();

  readonly #loader: MediaLoader;
  readonly #job = new Job();
  #wasRefused = false;

  constructor(
    private readonly scene: ReactiveElement,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.#loader = new MediaLoader({ onRetry: () => this.#start(), onFailure });
  }

  get isPlaying(): boolean {
    return !this.audio.paused && !this.audio.error;
  }

  /** Plays a public ID or a URL, or with none stops. What is playing already goes on. */
  play(name?: string | null): void {
    if (!name) return this.stop();
    if (name !== this.#job.name) void this.#load(name);
    else if (this.#wasRefused) void this.#start();
  }

  stop(): void {
    this.#loader.unload();
    this.#job.rename('');
    this.#wasRefused = false;
  }

  async #load(name: string): Promise<void> {
    this.stop();
    this.#job.rename(name);
    const { signal } = this.#job;
    try {
      const asset = { ...deliverySettings(this.scene), publicId: name, resourceType: 'video', extension: '' } as const;
      const url = isUrl(name) ? name : assetUrl(asset);
      // Safari allows sound only within the click, so nothing is awaited that need not be.
      this.#loader.load(this.audio, asset.signed ? await signedUrl(this.scene, url, signal) : url);
      void this.#start();
    } catch (error) {
      if (!signal.aborted) this.onFailure(error);
    }
  }

  async #start(): Promise<void> {
    this.#wasRefused = false;
    try {
      await this.audio.play();
    } catch (error) {
      // Before the reader's first click a browser allows no sound, so the next line asks again.
      this.#wasRefused = (error as Error).name === 'NotAllowedError';
    }
  }
}
