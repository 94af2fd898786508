import { Retries, toCldError, type CldError } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { reload } from '../../base/reload.js';
import { unloadImage } from '../../base/unload-image.js';
import type { PdfSource } from './pdf-source.js';

export interface PageHooks {
  onLoad(ratio: number, url: string): void;
  onFailure(error: CldError): void;
}

/** One sheet of paper. A sharper picture replaces the one that shows only when it has arrived. */
export class PageView {
  readonly element: HTMLElement;
  failed = false;

  readonly #notice = create('span', { className: 'notice' });
  readonly #watermark = create('div', { part: 'watermark', ariaHidden: 'true' });
  #width = 0;
  #loading?: AbortController;

  constructor(isThumbnail: boolean) {
    this.element = create(
      isThumbnail ? 'button' : 'div',
      { part: isThumbnail ? 'thumbnail' : 'page', role: isThumbnail ? null : 'img' },
      this.#notice,
    );
    if (!isThumbnail) this.element.append(this.#watermark);
  }

  describe(label: string, notice: string, watermark: string): void {
    this.element.ariaLabel = label;
    if (this.#notice.textContent !== notice) this.#notice.textContent = notice;
    const tiles = watermark && `${watermark}\u2003\u2003 `.repeat(Math.ceil(1600 / (watermark.length + 3)));
    if (this.#watermark.textContent !== tiles) this.#watermark.textContent = tiles;
  }

  load(width: number, url: () => string, hooks: PageHooks, draw?: PdfSource['drawPage']): void {
    if (width <= this.#width) return;
    this.#width = width;
    this.release();
    const { signal } = (this.#loading = new AbortController());
    if (draw) {
      const drawn = url();
      draw(drawn, signal).then(
        (canvas) => {
          if (signal.aborted) return;
          this.element.querySelector('canvas')?.remove();
          this.element.prepend(canvas);
          this.failed = false;
          hooks.onLoad(canvas.width / canvas.height, drawn);
        },
        (error: unknown) => {
          if (signal.aborted) return;
          this.failed = !this.element.querySelector('canvas');
          if (this.failed) hooks.onFailure(toCldError(error));
        },
      );
      return;
    }
    const [src, retries, img] = [url(), new Retries(() => undefined), create('img', { alt: '', draggable: false })];
    signal.onabort = () => {
      img.onload = img.onerror = null;
      if (!img.isConnected) unloadImage(img);
    };
    img.onload = () => {
      this.element.querySelector('img')?.remove();
      this.element.prepend(img);
      this.failed = false;
      hooks.onLoad(img.naturalWidth / img.naturalHeight, src);
    };
    img.onerror = async () => {
      const error = await retries.waitOrExplain(src, signal);
      if (signal.aborted) return;
      if (!error) return reload(img);
      // A page that shows at a lower width is better than a notice.
      this.failed = !this.element.querySelector('img');
      if (this.failed) hooks.onFailure(error);
    };
    img.src = src;
  }

  release(): void {
    this.#loading?.abort();
  }
}
