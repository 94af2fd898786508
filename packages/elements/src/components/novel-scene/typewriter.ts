import { create } from '../../base/create.js';

const graphemes = new Intl.Segmenter();

/** Reveals text by grapheme. What is still to come is laid out unseen, so no word jumps to the next line. */
export class Typewriter {
  readonly #typed = create('span');
  readonly #rest = create('span', { className: 'untyped' });
  // Screen readers get each line whole, from a live region.
  readonly element = create('p', { part: 'dialogue', dir: 'auto', ariaHidden: 'true' }, this.#typed, this.#rest);

  #text = '';
  #frame = 0;

  constructor(private readonly onDone: () => void) {}

  get typing(): boolean {
    return !!this.#rest.textContent;
  }

  /** At a speed of 0, it all shows at once. */
  type(text: string, perSecond: number): void {
    this.#text = text;
    this.element.scrollTop = 0;
    if (!(perSecond > 0) || matchMedia('(prefers-reduced-motion)').matches) return this.finish();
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
