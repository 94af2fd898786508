import type { ReactiveController, ReactiveElement } from 'lit';
import { picturesIn } from './pictures.js';

/**
 * Lets Tab reach the pictures. That takes attributes on the page's own elements, so it waits for the first press of Tab,
 * by when any hydration has seen what the server sent.
 */
export class TabStops implements ReactiveController {
  readonly #changed = new Set<HTMLElement>();
  readonly #onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Tab') this.add();
  };

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    document.addEventListener('keydown', this.#onKey, true);
  }

  hostDisconnected(): void {
    document.removeEventListener('keydown', this.#onKey, true);
    this.#keepOnly([]);
  }

  /** Brings them up to date with the pictures that are there now. */
  add(): void {
    const pictures = picturesIn(this.host);
    this.#keepOnly(pictures);
    for (const picture of pictures.filter((element) => !element.matches('a, [tabindex], [role]'))) {
      this.#changed.add(picture);
      picture.tabIndex = 0;
      picture.role = 'button';
    }
  }

  #keepOnly(pictures: HTMLElement[]): void {
    for (const picture of this.#changed) {
      if (pictures.includes(picture)) continue;
      this.#changed.delete(picture);
      picture.removeAttribute('tabindex');
      picture.removeAttribute('role');
    }
  }
}
