import type { ReactiveElement } from 'lit';
import type { NovelSave } from '@cld-elements/core';
import { KeptState } from '../../controllers/kept-state.js';
import { readAutosave, writeAutosave } from './autosave.js';

/** Keeps the reader's place: under the scene's `autosave`, and otherwise only for a copy of the page. */
export class Bookmark {
  readonly #kept: KeptState<NovelSave | undefined>;
  #place?: NovelSave;
  /** The place came with a copy of the page, and the story has yet to go there. */
  #isAwaited = false;
  #hasReader = false;

  constructor(private readonly scene: ReactiveElement & { autosave?: string | null }) {
    this.#kept = new KeptState(scene, {
      read: () => this.#place,
      restore: (place) => {
        this.#place = place;
        this.#isAwaited = true;
        this.#hasReader = true;
      },
    });
  }

  /** Where a story that has just loaded should open. */
  read(): NovelSave | string | null | undefined {
    const { autosave } = this.scene;
    const copied = this.#isAwaited ? this.#place : undefined;
    this.#isAwaited = false;
    return autosave ? readAutosave(autosave) : copied;
  }

  /** Call it when the story moves. A script and auto-play also move it, and are no reader. */
  noteReader(): void {
    this.#hasReader ||= navigator.userActivation?.isActive;
  }

  write(save: () => NovelSave): void {
    const { autosave } = this.scene;
    if (autosave) return writeAutosave(autosave, save());
    if (!this.#hasReader) return;
    this.#place = save();
    this.#kept.keep();
  }
}
