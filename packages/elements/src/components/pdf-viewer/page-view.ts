import { html, nothing, render } from 'lit';
import { defaultDensity, toCldError, type CldError, type PageSize } from '@cld-elements/core';
import { sizeOf } from '../../base/picture-size.js';
import { Job } from '../../controllers/job.js';
import type { PdfSource } from './pdf-source.js';

export interface PageHooks {
  onLoad(ratio: number, url: string): void;
  /** The page has turned out to be of this size. */
  onSize(size: PageSize): void;
  onFailure(error: CldError): void;
}

export interface Sharpness {
  width: number;
  density: number;
}

export interface PageWords {
  label: string;
  /** A thumbnail's number, or that a page has failed. */
  notice: string;
  watermark: string;
}

/** About this many characters cover a page. */
const watermarkLength = 1600;

const longestWatermark = 200;

export function tiled(watermark: string): string {
  const tile = `${watermark.slice(0, longestWatermark)}\u2003\u2003 `;
  return watermark && tile.repeat(Math.ceil(watermarkLength / tile.length));
}

/** One sheet of paper. A sharper picture replaces the one that shows only when it has arrived. */
export class PageView {
  readonly element: HTMLElement;
  hasFailed = false;

  readonly #download = new Job();
  #picture?: HTMLImageElement | HTMLCanvasElement;
  #width = 0;

  constructor(
    private readonly page: number,
    private readonly kind: 'page' | 'thumbnail',
    private readonly hooks: PageHooks,
  ) {
    this.element = document.createElement(kind === 'thumbnail' ? 'button' : 'div');
    this.element.part = kind;
    if (kind === 'page') this.element.role = 'img';
  }

  describe({ label, notice, watermark }: PageWords): void {
    this.element.ariaLabel = label;
    const cover = html`<div part="watermark" aria-hidden="true">${tiled(watermark)}</div>`;
    render(html`<span class="notice">${notice}</span>${this.kind === 'page' ? cover : nothing}`, this.element);
  }

  /** Fetches the page at this width and density, unless it has it as sharp already. */
  async load(source: PdfSource, { width, density }: Sharpness): Promise<void> {
    const url = source.pageUrl({ page: this.page, width, density });
    const isSharpEnough = this.#picture !== undefined && sizeOf(this.#picture).width >= width;
    if (width < this.#width || isSharpEnough || !this.#download.rename(url)) return;
    this.#width = width;
    const { signal } = this.#download;
    try {
      const picture = await source.loadPage(url, signal);
      if (!signal.aborted) this.#show(picture, url, { width, density });
    } catch (error) {
      if (!signal.aborted) this.#onFailure(toCldError(error), density);
    }
  }

  /** Has the next `load()` ask again for what did not come. */
  forgetFailure(): void {
    this.#download.rename('');
    this.hasFailed = false;
  }

  remove(): void {
    this.#download.rename('');
    this.element.remove();
  }

  #show(picture: HTMLImageElement | HTMLCanvasElement, url: string, asked: Sharpness): void {
    this.#picture?.remove();
    this.#picture = picture;
    this.element.prepend(picture);
    this.hasFailed = false;
    const { width, height } = sizeOf(picture);
    const scale = defaultDensity / asked.density;
    if (width < asked.width) this.hooks.onSize({ width: width * scale, height: height * scale });
    this.hooks.onLoad(width / height, url);
  }

  #onFailure(error: CldError, density: number): void {
    // It is larger than the pages that its density was chosen for.
    const isTooLarge = density > defaultDensity && error.code === 'refused';
    if (isTooLarge) return this.hooks.onSize({ width: Infinity, height: Infinity });
    // A page that shows at a lower width is better than a notice.
    if (this.#picture) return;
    this.hasFailed = true;
    this.hooks.onFailure(error);
  }
}
