import { prefersReducedMotion } from '../../base/preferences.js';

const graphemes = new Intl.Segmenter();

/**
 * Reveals text by grapheme, by hand on each frame. What is still to come is laid out unseen, so no word jumps to the
 * next line.
 */
export class Typewriter {
  readonly element = document.createElement('p');

  readonly #typed = document.createElement('span');
  readonly #rest = document.createElement('span');
  #text = '';
  #frame = 0;

  constructor(private readonly onDone: () => void) {
    this.#rest.className = 'untyped';
    this.element.part = 'dialogue';
    this.element.dir = 'auto';
    // Screen readers get each line whole, from a live region.
    this.element.ariaHidden = 'true';
    this.element.append(this.#typed, this.#rest);
  }

  get isTyping(): boolean {
    return this.#rest.textContent !== '';
  }

  /** At a speed of 0, it all shows at once. */
  type(text: string, perSecond: number): void {
    this.#text = text;
    this.element.scrollTop = 0;
    if (!(perSecond > 0) || prefersReducedMotion()) return this.finish();
    const starts = [...graphemes.segment(text)].map(({ index }) => index);
    const began = performance.now();
    const tick = (): void => {
      const end = starts[Math.floor(((performance.now() - began) * perSecond) / 1000)];
      if (end === undefined) return this.finish();
      this.#reveal(end);
      this.#frame = requestAnimationFrame(tick);
    };
    tick();
  }

  finish(): void {
    this.#reveal(Infinity);
    this.onDone();
  }

  #reveal(end: number): void {
    cancelAnimationFrame(this.#frame);
    this.#typed.textContent = this.#text.slice(0, end);
    this.#rest.textContent = this.#text.slice(end);
  }
}
