import { defaultWidths, widthFor } from '@cld-elements/core';
import { create } from '../../base/create.js';
import type { Translate } from '../../controllers/localizer.js';
import { PageView, type PageHooks } from './page-view.js';
import type { PdfSource } from './pdf-source.js';
import type { pdfStrings } from './strings.js';

export interface ListState {
  source: PdfSource;
  /** The pages to lay out, from 1. */
  first: number;
  last: number;
  current: number;
  /** Width over height, by page number, for those that have loaded. */
  ratios: number[];
  fitsPage: boolean;
  zoom: number;
  watermark: string;
  t: Translate<typeof pdfStrings>;
}

export interface ListHooks {
  forPage(page: number): PageHooks;
  /** The user has scrolled to this page, or pressed its thumbnail. */
  onPage(page: number): void;
  onResize(): void;
}

const gap = 12;

/** A scrolling column of pages, of which only those near the view exist. It keeps its place as their sizes become known. */
export class PageList {
  readonly element: HTMLElement;

  readonly #column = create('div', { className: 'column' });
  readonly #views = new Map<number, PageView>();
  readonly #observer: ResizeObserver;
  #state?: ListState;
  /** Each page's top and size, from the first that is laid out. */
  #boxes: [top: number, width: number, height: number][] = [];
  /** Where this class last scrolled to, which tells its own scrolling from the user's. */
  #placedAt = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly isThumbnails: boolean,
    private readonly hooks: ListHooks,
  ) {
    this.element = create('div', { part: isThumbnails ? 'thumbnails' : 'pages', role: 'group' }, this.#column);
    if (!isThumbnails) this.element.tabIndex = 0;
    this.element.onscroll = () => this.#onScroll();
    this.#observer = new ResizeObserver(hooks.onResize);
  }

  /** Lays the pages out. With `jumps` it goes to the current page, and otherwise keeps what is at the top there. */
  show(state: ListState, jumps: boolean): void {
    const { element, isThumbnails } = this;
    const { first, last, current, ratios, fitsPage, zoom } = state;
    const { scrollTop, scrollLeft, scrollWidth, clientWidth, clientHeight } = element;
    // The border box, since a scroll bar that comes in answer to a change of the content box would be another change.
    if (!this.#state) this.#observer.observe(element, { box: 'border-box' });
    const anchor = this.#indexAt(scrollTop + gap);
    const [anchorTop = gap, , anchorHeight = 1] = this.#boxes[anchor] ?? [];
    const fresh = !this.#boxes.length || first !== this.#state?.first;
    this.#state = state;
    if (!clientWidth) return void (this.#boxes = []);

    let [bottom, widest] = [gap, 0];
    const usual = ratios.find(Boolean) ?? Math.SQRT1_2;
    this.#boxes = Array.from({ length: last - first + 1 }, (_, index) => {
      // Thumbnails are all one size, so that one of another shape does not move those under the pointer.
      const ratio = (!isThumbnails && ratios[first + index]) || usual;
      const room = Math.min(clientWidth - 2 * gap, fitsPage ? (clientHeight - 2 * gap) * ratio : Infinity);
      const [top, width] = [bottom, Math.max(16, Math.floor(room * zoom))];
      bottom += Math.round(width / ratio) + gap + (isThumbnails ? 18 : 0);
      widest = Math.max(widest, width);
      return [top, width, Math.round(width / ratio)];
    });
    Object.assign(this.#column.style, { height: `${bottom}px`, width: `${widest + 2 * gap}px` });

    const [top = 0, , height = 0] = this.#boxes[jumps || fresh ? current - first : anchor] ?? [];
    const offset = scrollTop + gap - anchorTop;
    const inView = top >= scrollTop && top + height <= scrollTop + clientHeight;
    const kept = top - gap + (offset * height) / anchorHeight;
    const wanted = !(jumps || fresh)
      ? kept
      : !isThumbnails
        ? top - gap
        : inView
          ? scrollTop
          : top - (clientHeight - height) / 2;
    if (isThumbnails && !fresh) this.#noteLeap(wanted - scrollTop);
    // Writing it needlessly would stop a fling.
    if (Math.abs(wanted - scrollTop) >= 1) this.#placedAt = ((element.scrollTop = wanted), element.scrollTop);
    if (element.scrollWidth !== scrollWidth)
      element.scrollLeft = ((scrollLeft + clientWidth / 2) / scrollWidth) * element.scrollWidth - clientWidth / 2;
    this.#render();
  }

  clear(): void {
    this.#observer.disconnect();
    clearTimeout(this.#timer);
    for (const view of this.#views.values()) view.release();
    this.#views.clear();
    this.#column.replaceChildren();
    [this.#state, this.#boxes, this.#timer] = [undefined, [], undefined];
  }

  #indexAt(y: number): number {
    return Math.max(
      0,
      this.#boxes.findLastIndex(([top]) => top <= y),
    );
  }

  /** Pages that only fly past under a dragged scroll bar are not fetched, and nor are the thumbnails that follow them. */
  #noteLeap(distance: number): void {
    if (Math.abs(distance) <= this.element.clientHeight * 2) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => ((this.#timer = undefined), this.#render()), 120);
  }

  #onScroll(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.element;
    const state = this.#state;
    if (!state) return;
    const byUser = Math.abs(scrollTop - this.#placedAt) >= 1;
    this.#noteLeap(scrollTop - this.#placedAt);
    this.#placedAt = scrollTop;
    this.#render();
    if (!byUser || this.isThumbnails) return;
    const atEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    this.hooks.onPage(
      atEnd ? state.last : state.first + this.#indexAt(scrollTop + Math.min(scrollTop, clientHeight / 3) + gap),
    );
  }

  #render(): void {
    if (!this.#state || !this.#boxes.length) return;
    const { source, first, current, ratios, watermark, t } = this.#state;
    const { scrollTop, clientHeight } = this.element;
    // Until something has loaded, only the current page does, so that the first page has the connection to itself.
    const reach = ratios.length ? clientHeight : 0;
    const [low = 0, high = 0] = [scrollTop - reach / 2 + gap, scrollTop + clientHeight + reach].map(
      (y) => first + this.#indexAt(y),
    );
    for (const [page, view] of this.#views) {
      if (page >= low && page <= high) continue;
      view.release();
      view.element.remove();
      this.#views.delete(page);
    }
    for (let page = high; page >= low; page--) {
      const view = this.#views.get(page) ?? new PageView(this.isThumbnails);
      const { element } = view;
      const [top, width = 0, height] = this.#boxes[page - first] ?? [];
      if (!this.#views.has(page)) this.#column.insertBefore(element, this.#views.get(page + 1)?.element ?? null);
      this.#views.set(page, view);
      Object.assign(element.style, { top: `${top}px`, width: `${width}px`, height: `${height}px` });
      view.describe(
        t('pdfPage', { page }),
        this.isThumbnails ? `${page}` : view.failed ? t('pdfPageFailed') : '',
        watermark,
      );
      if (this.isThumbnails)
        Object.assign(element, {
          ariaCurrent: page === current ? 'page' : null,
          onclick: () => this.hooks.onPage(page),
        });
    }
    // From the top down, which is the order in which they are read.
    const alone = !ratios.length && this.#views.get(current)?.failed === false;
    for (let page = low; page <= high && !this.#timer; page++) {
      if (alone && page !== current) continue;
      const needed = (this.#boxes[page - first]?.[1] ?? 0) * devicePixelRatio;
      const width = this.isThumbnails ? 192 : widthFor(Math.min(2560, needed), defaultWidths);
      this.#views
        .get(page)
        ?.load(width, () => source.pageUrl({ page, width }), this.hooks.forPage(page), source.drawPage);
    }
  }
}
