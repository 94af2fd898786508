import { create } from '../../base/create.js';
import type { Settings } from '../../base/page.js';
import { loadInto, sourceOf } from './scenery.js';

/** The picture of the window's frame or of the arrow. Until it has loaded, and if it fails, a plain one shows. */
export class Trimming {
  #wanted: { key: string; image?: HTMLImageElement } = { key: '' };

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
    private readonly part?: string,
  ) {}

  /** The picture, once it has loaded. The first call for an ID and a width starts that. */
  imageFor(
    id: string | null | undefined,
    width: number,
    settings: Settings,
    signal: AbortSignal,
  ): HTMLImageElement | undefined {
    const source = id && width ? sourceOf(id, width, settings) : '';
    if (`${source}` === this.#wanted.key) return this.#wanted.image;
    const wanted: { key: string; image?: HTMLImageElement } = (this.#wanted = { key: `${source}` });
    if (!source) return;
    const image = create('img', { alt: '', ...(this.part && { part: this.part }) });
    void loadInto(image, source, signal).then((error) => {
      if (signal.aborted) wanted.key = '';
      else if (error) this.onError(error);
      else wanted.image = image;
      this.onChange();
    });
  }
}
