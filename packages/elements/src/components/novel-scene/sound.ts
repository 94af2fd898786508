import { assetUrl, isUrl } from '@cld-elements/core';
import { MediaLoader } from '../../controllers/media-loader.js';
import { deliverySettings } from '../../controllers/settings.js';

/** One channel of sound: the music, or the voice. */
export class Sound {
  readonly audio = new Audio();

  readonly #loader: MediaLoader;
  #name = '';
  #wasRefused = false;

  constructor(
    private readonly scene: Element,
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
    if (name !== this.#name) this.#load(name);
    else if (this.#wasRefused) void this.#start();
  }

  stop(): void {
    this.#loader.unload();
    this.#name = '';
    this.#wasRefused = false;
  }

  #load(name: string): void {
    this.stop();
    this.#name = name;
    try {
      const asset = { ...deliverySettings(this.scene), publicId: name, resourceType: 'video', extension: '' } as const;
      this.#loader.load(this.audio, isUrl(name) ? name : assetUrl(asset));
      void this.#start();
    } catch (error) {
      this.onFailure(error);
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
