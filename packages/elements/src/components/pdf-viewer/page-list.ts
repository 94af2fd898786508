import { pageColumn, pageIndexAt, widthFor, type PageBox } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import { emitError } from '../../base/events.js';
import { pixelRatioOf } from '../../base/pixel-ratio.js';
import { whenOnline } from '../../controllers/when-online.js';
import type { OpenDocument } from './open-document.js';
import { PageView } from './page-view.js';
import { thumbnailWidth, widestPage, type PdfSource } from './pdf-source.js';
import { sentWidth } from './sent-page.js';
import type { PdfTranslate } from './strings.js';

export interface ListOptions {
  kind: 'pages' | 'thumbnails';
  /** The user has scrolled to this page, or pressed its thumbnail. */
  onPage(page: number): void;
}

export interface ListState {
  /** The pages to lay out, from 1. */
  first: number;
  last: number;
  current: number;
  /** Goes to the current page. Otherwise what is at the top stays there. */
  jumps: boolean;
  fitsPage: boolean;
  zoom: number;
  watermark: string;
  t: PdfTranslate;
}

export const gap = 12;
/** The room for a thumbnail's number. */
const captionHeight = 18;
/** The shape of A4, which a page is taken to have until one has loaded. */
const assumedRatio = Math.SQRT1_2;
/** After a leap, nothing is fetched until the view has rested this long. */
const restingTime = 120;

/**
 * A scrolling column of pages, of which only those near the view exist. It keeps its place as their sizes become known.
 * Pages are placed by hand, within the frame that scrolls.
 */
export class PageList {
  readonly element = document.createElement('div');

  readonly #isThumbnails: boolean;
  readonly #column = document.createElement('div');
  readonly #views = new Map<number, PageView>();
  #observer?: ResizeObserver;
  #state?: ListState;
  /** From the first page that is laid out. */
  #boxes: PageBox[] = [];
  /** Where this class last scrolled to, which tells its own scrolling from the user's. */
  #placedAt = 0;
  #restTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly viewer: Host & { pageCount: number },
    private readonly pdf: OpenDocument,
    private readonly options: ListOptions,
  ) {
    this.#isThumbnails = options.kind === 'thumbnails';
    this.#column.className = 'column';
    this.element.part = options.kind;
    this.element.role = 'group';
    if (!this.#isThumbnails) this.element.tabIndex = 0;
    this.element.append(this.#column);
    this.element.addEventListener('scroll', () => this.#onScroll());
    whenOnline(viewer, () => this.#views.forEach((view) => view.forgetFailure()));
  }

  show(state: ListState): void {
    if (!this.pdf.source || !this.viewer.isConnected) return this.clear();
    const { element } = this;
    const { scrollTop, scrollLeft, scrollWidth, clientWidth } = element;
    this.#observer ??= new ResizeObserver(() => this.viewer.requestUpdate());
    // The border box, since a scroll bar that comes in answer to a change of the content box would be another change.
    if (!this.#state) this.#observer.observe(element, { box: 'border-box' });
    const before = state.first === this.#state?.first ? this.#boxes : [];
    this.#state = state;
    this.#boxes = clientWidth ? this.#layOut(state) : [];
    if (!clientWidth) return;

    const keepsPlace = before.length > 0 && !state.jumps;
    const wanted = keepsPlace ? this.#samePlace(before, scrollTop) : this.#placeOfCurrent(state, scrollTop);
    if (this.#isThumbnails && before.length > 0) this.#noteLeap(wanted - scrollTop);
    // Writing it needlessly would stop a fling.
    if (Math.abs(wanted - scrollTop) >= 1) {
      element.scrollTop = wanted;
      // A scroll of the user's whose event is still to come must not pass for this one.
      const unheard = keepsPlace ? scrollTop - this.#placedAt : 0;
      this.#placedAt = element.scrollTop - unheard;
    }
    if (element.scrollWidth !== scrollWidth) {
      const centre = (scrollLeft + clientWidth / 2) / scrollWidth;
      element.scrollLeft = centre * element.scrollWidth - clientWidth / 2;
    }
    this.#fill();
  }

  clear(): void {
    this.#observer?.disconnect();
    clearTimeout(this.#restTimer);
    for (const view of this.#views.values()) view.remove();
    this.#views.clear();
    this.#state = undefined;
    this.#boxes = [];
    this.#restTimer = undefined;
  }

  #layOut({ first, last, fitsPage, zoom }: ListState): PageBox[] {
    const known = this.pdf.ratios;
    const usual = known.find(Boolean) ?? assumedRatio;
    // Thumbnails are all one size, so that one of another shape does not move those under the pointer.
    const ratioOf = (page: number): number => (this.#isThumbnails ? usual : (known[page] ?? usual));
    const { boxes, width, height } = pageColumn({
      ratios: Array.from({ length: last - first + 1 }, (_, index) => ratioOf(first + index)),
      viewWidth: this.element.clientWidth,
      viewHeight: fitsPage ? this.element.clientHeight : undefined,
      zoom,
      gap,
      captionHeight: this.#isThumbnails ? captionHeight : 0,
    });
    this.#column.style.width = `${width}px`;
    // Until the pages after it are known, the current one needs room below it to stand at the top.
    const room = this.viewer.pageCount || last === first ? 0 : this.element.clientHeight;
    this.#column.style.height = `${height + room}px`;
    return boxes;
  }

  /** Where to scroll so that the same line of the same page is at the top as in the layout before. */
  #samePlace(before: PageBox[], scrollTop: number): number {
    const index = pageIndexAt(before, scrollTop + gap);
    const old = before[index];
    const box = this.#boxes[index];
    if (!old || !box) return 0;
    const share = (scrollTop + gap - old.top) / old.height;
    return box.top - gap + share * box.height;
  }

  /** A page goes to the top. A thumbnail goes to the middle, unless it is in view. */
  #placeOfCurrent({ current, first }: ListState, scrollTop: number): number {
    const { top = 0, height = 0 } = this.#boxes[current - first] ?? {};
    if (!this.#isThumbnails) return top - gap;
    const { clientHeight } = this.element;
    const isInView = top >= scrollTop && top + height <= scrollTop + clientHeight;
    return isInView ? scrollTop : top - (clientHeight - height) / 2;
  }

  /** Pages that only fly past under a dragged scroll bar are not fetched, and nor are the thumbnails that follow them. */
  #noteLeap(distance: number): void {
    if (Math.abs(distance) <= this.element.clientHeight * 2) return;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      this.#fill();
    }, restingTime);
  }

  #onScroll(): void {
    const { scrollTop, clientHeight, scrollHeight } = this.element;
    const state = this.#state;
    if (!state) return;
    const isByUser = Math.abs(scrollTop - this.#placedAt) >= 1;
    this.#noteLeap(scrollTop - this.#placedAt);
    this.#placedAt = scrollTop;
    this.#fill();
    if (!isByUser || this.#isThumbnails) return;
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    const readingLine = scrollTop + Math.min(scrollTop, clientHeight / 3) + gap;
    this.options.onPage(isAtEnd ? state.last : state.first + pageIndexAt(this.#boxes, readingLine));
  }

  /** Makes the pages near the view, and lets go of the rest. */
  #fill(): void {
    const state = this.#state;
    const { source, ratios } = this.pdf;
    if (!state || !source || this.#boxes.length === 0) return;
    const { scrollTop, clientHeight } = this.element;
    const reach = ratios.length > 0 ? clientHeight : 0;
    const low = state.first + pageIndexAt(this.#boxes, scrollTop - reach / 2 + gap);
    const high = state.first + pageIndexAt(this.#boxes, scrollTop + clientHeight + reach);
    for (const [page, view] of this.#views) {
      if (page >= low && page <= high) continue;
      view.remove();
      this.#views.delete(page);
    }
    // Backwards, so that a new page goes in before its successor and none that stays is moved.
    for (let page = high; page >= low; page--) this.#place(page, state);
    if (this.#restTimer) return;

    // Until something has loaded, only the current page does, so that it has the connection to itself.
    const isAlone = ratios.length === 0 && this.#views.get(state.current)?.hasFailed === false;
    for (let page = low; page <= high; page++) {
      if (!isAlone || page === state.current) this.#load(page, state, source);
    }
  }

  #place(page: number, { first, current, watermark, t }: ListState): void {
    const view = this.#views.get(page) ?? this.#insert(page);
    const { top, width, height } = this.#boxes[page - first] as PageBox;
    const { element } = view;
    element.style.top = `${top}px`;
    element.style.width = `${width}px`;
    element.style.height = `${height}px`;
    const failure = view.hasFailed ? t('pdfPageFailed') : '';
    view.describe({ label: t('pdfPage', { page }), notice: this.#isThumbnails ? `${page}` : failure, watermark });
    element.ariaCurrent = this.#isThumbnails && page === current ? 'page' : null;
  }

  #insert(page: number): PageView {
    const view = new PageView(page, this.#isThumbnails ? 'thumbnail' : 'page', {
      onLoad: (ratio, url) => this.pdf.onPageLoad(page, ratio, url),
      onSize: (size) => this.pdf.onPageSize(page, size),
      onFailure: (error) => {
        const isFatal = this.pdf.onPageFailure(page, error);
        if (!isFatal && !this.#isThumbnails && this.viewer.pageCount) emitError(this.viewer, error);
      },
    });
    if (this.#isThumbnails) view.element.addEventListener('click', () => this.options.onPage(page));
    this.#column.insertBefore(view.element, this.#views.get(page + 1)?.element ?? null);
    this.#views.set(page, view);
    return view;
  }

  #load(page: number, { first }: ListState, source: PdfSource): void {
    const sent = this.#isThumbnails ? undefined : sentWidth(this.viewer, source, page);
    if (sent === 'pending') return;
    const needed = (this.#boxes[page - first]?.width ?? 0) * pixelRatioOf(this.element);
    const width = sent ?? widthFor(this.#isThumbnails ? thumbnailWidth : Math.min(widestPage, needed), source.widths);
    void this.#views.get(page)?.load(source, { width, density: this.pdf.densityFor(page, width) });
  }
}
