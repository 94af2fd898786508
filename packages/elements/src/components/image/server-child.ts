import type { ReactiveElement } from '@lit/reactive-element';
import type { ImageOptions, Plain } from '@cld-elements/core';

/** The settings may come after the server has rendered, and do not make it another picture. */
const settingNames = new Set(['cloudName', 'deliveryBase', 'imageWidths', 'videoWidths', 'defaultQuality', 'signed']);

const keyOf = (options: Plain<ImageOptions>): string =>
  JSON.stringify(Object.entries(options).filter(([name, value]) => value !== undefined && !settingNames.has(name)));

/** An `<img>` that a server has put inside the host. */
export class ServerChild {
  #src?: string;
  /** The options that came with that URL. */
  #key?: string;
  #isListening = false;

  constructor(private readonly host: ReactiveElement) {}

  /** The child, unless it is out of date: the options have changed and it has not. */
  standingFor(options: Plain<ImageOptions> | undefined): HTMLImageElement | undefined {
    const child = this.host.querySelector('img');
    if (!child) return undefined;
    this.#listen();
    const key = options && keyOf(options);
    if (child.src !== this.#src || !this.#key) {
      this.#src = child.src;
      this.#key = key;
    }
    return !key || key === this.#key ? child : undefined;
  }

  /** A framework may give the child another URL. Neither event bubbles, so they are captured. */
  #listen(): void {
    if (this.#isListening) return;
    this.#isListening = true;
    for (const type of ['load', 'error']) this.host.addEventListener(type, () => this.host.requestUpdate(), true);
  }
}
