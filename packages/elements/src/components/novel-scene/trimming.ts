import type { ReactiveElement } from 'lit';
import { toCldError } from '@cld-elements/core';
import { Job } from '../../controllers/job.js';
import { loadOnce } from '../../controllers/load-once.js';
import { signedUrlNow } from '../../controllers/signed-url.js';
import { pictureUrl } from './picture-url.js';

export interface TrimmingOptions {
  part?: string;
  onFailure(error: unknown): void;
}

/** The picture of the window's frame or of the arrow. Until it has loaded, and if it fails, a plain one shows. */
export class Trimming {
  /** Once it has loaded. */
  image?: HTMLImageElement;

  readonly #job = new Job();

  constructor(
    private readonly scene: ReactiveElement,
    private readonly options: TrimmingOptions,
  ) {}

  /** With no name or no width, there is no picture. */
  update(name: string | null | undefined, shownWidth: number): void {
    try {
      const url = name && shownWidth ? signedUrlNow(this.scene, pictureUrl(this.scene, name, { shownWidth }).url) : '';
      if (this.#turnTo(url) && url) void this.#load(url, this.#job.signal);
    } catch (error) {
      // Named by its cause, so that it is reported once.
      if (this.#turnTo(toCldError(error).message)) this.options.onFailure(error);
    }
  }

  /** Has a picture that did not load be tried again. */
  forgetFailures(): void {
    if (!this.image) this.#turnTo('');
  }

  #turnTo(key: string): boolean {
    const isAnother = this.#job.rename(key);
    if (isAnother) this.image = undefined;
    return isAnother;
  }

  async #load(url: string, signal: AbortSignal): Promise<void> {
    const image = new Image();
    image.alt = '';
    if (this.options.part) image.part = this.options.part;
    try {
      this.image = await loadOnce(image, url, signal, { patience: 'long', decodes: true });
      this.scene.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.options.onFailure(error);
    }
  }
}
