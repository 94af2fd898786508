import type { ReactiveElement } from 'lit';
import { delay, type Character, type Line } from '@cld-elements/core';
import { loadOnce } from '../../controllers/load-once.js';
import { signedUrl } from '../../controllers/signed-url.js';
import { pictureUrl, type PictureOptions } from './picture-url.js';

/** A character is about this share of the stage's width. */
export const characterShare = 1 / 4;

/** A background with its characters, built off stage so that it can be shown whole. */
export class Scenery {
  readonly element = document.createElement('div');
  /** Resolves once every picture has loaded or failed. */
  readonly loaded: Promise<void>;
  readonly failures: unknown[] = [];
  isLoaded = false;
  /** The URL of the background, or else of the first character. */
  firstUrl = '';

  readonly #loading = new AbortController();
  readonly #cast: { character: Character; image: HTMLElement }[] = [];

  constructor(
    private readonly scene: ReactiveElement,
    { background, characters, transformation }: Line,
    width: number,
  ) {
    this.element.className = 'scenery';
    const loads: Promise<void>[] = [];
    if (background) {
      const options = { transformation, aspectRatio: '16:9', shownWidth: width };
      loads.push(this.#load(this.#addImage('background'), background, options));
    }
    for (const character of characters ?? []) {
      const { id, expression, position = 'center' } = character;
      const image = this.#addImage('character');
      image.className = position;
      this.#cast.push({ character, image });
      const name = expression ? `${id}_${expression}` : id;
      loads.push(this.#load(image, name, { transformation, shownWidth: width * characterShare }));
    }
    // With nothing to load it would be ready inside a ResizeObserver's callback, where a change of layout is an error.
    if (loads.length === 0) loads.push(delay(0, this.#loading.signal));
    this.loaded = Promise.all(loads).then(() => {
      this.isLoaded = true;
    });
  }

  /** Dims all but the speaker. Narration dims nobody, and nor is a character dimmed who is alone and has no name. */
  light(speaker?: string | null): void {
    for (const { character, image } of this.#cast) {
      const name = character.name || character.id.replace(/.*\//, '');
      const listens = Boolean(speaker) && name.toLowerCase() !== speaker?.toLowerCase();
      const isDistinct = this.#cast.length > 1 || Boolean(character.name);
      image.classList.toggle('dimmed', listens && isDistinct);
    }
  }

  /** Stops what is still loading. */
  cancel(): void {
    this.#loading.abort();
  }

  #addImage(part: string): HTMLImageElement {
    const image = new Image();
    image.part = part;
    image.alt = '';
    image.draggable = false;
    image.hidden = true;
    return this.element.appendChild(image);
  }

  /** A picture that fails stays hidden. */
  async #load(image: HTMLImageElement, name: string, options: PictureOptions): Promise<void> {
    try {
      const { signal } = this.#loading;
      const { url: unsigned, picture } = pictureUrl(this.scene, name, options);
      const url = await signedUrl(this.scene, unsigned, signal);
      this.firstUrl ||= url;
      await loadOnce(image, url, signal, { patience: 'long', decodes: true, picture });
      image.hidden = false;
    } catch (error) {
      this.failures.push(error);
    }
  }
}
