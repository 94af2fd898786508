import { assetUrl, explainFailure, toCldError, type CldError } from '@cld-elements/core';
import type { Settings } from '../../base/page.js';

/** One channel of sound: the music, or the voice. */
export class Sound {
  readonly audio = new Audio();

  #id?: string | null;
  #refused = false;

  constructor(private readonly onFailure: (error: CldError) => void) {
    this.audio.onerror = async () => {
      const { src } = this.audio;
      const error = await explainFailure(src);
      if (src === this.audio.src) onFailure(error);
    };
  }

  get playing(): boolean {
    return !this.audio.paused && !this.audio.error;
  }

  /** Plays a public ID or a URL, or with none stops. What is playing already goes on. */
  play(id?: string | null, settings?: Settings): void {
    const { audio } = this;
    if ((id || null) !== (this.#id || null)) {
      this.#id = id;
      audio.removeAttribute('src');
      audio.load();
      try {
        if (id)
          audio.src = /^(https?:|data:|blob:|\.*\/)/.test(id)
            ? id
            : assetUrl({ ...settings, publicId: id, resourceType: 'video', extension: '' });
      } catch (error) {
        this.onFailure(toCldError(error));
      }
    } else if (!this.#refused) return;
    this.#refused = false;
    // Before the reader's first click a browser allows no sound, so the next line asks again.
    if (audio.src) audio.play().catch(({ name }: Error) => (this.#refused = name === 'NotAllowedError'));
  }
}
