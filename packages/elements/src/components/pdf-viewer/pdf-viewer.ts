import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { clamp, mostPages, type Widths } from '@cld-elements/core';
import { amount, position } from '../../base/amounts.js';
import { AssetElement } from '../../base/asset-element.js';
import { choice, flag, keyword } from '../../base/converters.js';
import { emit } from '../../base/events.js';
import { download, icon } from '../../base/icon.js';
import { shortcutKey } from '../../base/keys.js';
import { property, state } from '../../base/property.js';
import { removeShell } from '../../base/remove-shell.js';
import { themeStyles } from '../../base/theme.styles.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { keptProperty } from '../../controllers/kept-state.js';
import { translator } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { stepReader } from '../transformation/step-reader.js';
import type { ExportPanel } from './export-panel.js';
import { OpenDocument } from './open-document.js';
import { PageList } from './page-list.js';
import { pdfViewerStyles } from './pdf-viewer.styles.js';
import { pdfStrings, type PdfTranslate } from './strings.js';

const numberOfPages = amount({ takes: 'a number of pages' });

const exportCode = new OnDemand('the exports', () => import('./export-panel.js'));

const zooms = [0.5, 0.75, 1, 1.5, 2, 3, 4];
export const leastZoom = Math.min(...zooms);
export const mostZoom = Math.max(...zooms);
const zoomLevel = amount({
  takes: `a number from ${leastZoom} to ${mostZoom}, or a share such as 150%`,
  units: { x: 1, '%': 0.01 },
  least: leastZoom,
  most: mostZoom,
});
const zoomStepsByKey: Record<string, number> = { '+': 1, '=': 1, '-': -1 };

const icons = {
  pdfThumbnails: 'M3 5h18v14H3zm6 0v14',
  pdfPrevious: 'M6 15l6-6 6 6',
  pdfNext: 'M6 9l6 6 6-6',
  pdfZoomOut: 'M5 12h14',
  pdfZoomIn: 'M5 12h14m-7-7v14',
  pdfFitWidth: 'M3 12h18M7 8l-4 4 4 4m10-8l4 4-4 4',
  pdfFitPage: 'M12 3v18M8 7l4-4 4 4M8 17l4 4 4-4',
  pdfExport: download,
};

interface Tool {
  key: keyof typeof icons;
  onClick(): void;
  isEnabled?: boolean;
  /** It is left out where the viewer is narrow. */
  needsRoom?: boolean;
  isExpanded?: boolean;
}

/**
 * Shows a PDF as images of its pages, so that the first page costs one small picture and no PDF engine.
 *
 * @tag cld-pdf-viewer
 * @slot - `<cld-transformation>` steps for each page.
 * @fires {CldChangeEvent} cld-change - The user went to `detail.page`.
 * @fires {CldLoadEvent} cld-load - A page shows, and the page count is known.
 * @fires {CldErrorEvent} cld-error - The document, a page or an export has failed.
 * @csspart toolbar - The toolbar.
 * @csspart button - Every button.
 * @csspart page-field - The field for the page number.
 * @csspart count - The page count beside it.
 * @csspart export - The row of exports.
 * @csspart range - The field for a range.
 * @csspart message - What is said about an export.
 * @csspart link - The link to the document, which shows when it has the focus.
 * @csspart pages - The scrolling area.
 * @csspart page - One page.
 * @csspart watermark - The text over it.
 * @csspart thumbnails - The side bar.
 * @csspart thumbnail - One page in it.
 * @csspart status - The notice of a failure.
 * @cssstate loading - The first page or the count is on its way.
 * @cssstate ready - Both are there.
 * @cssstate failed - The document cannot be shown.
 */
export class CldPdfViewer extends LazyLoad(AssetElement) {
  static override styles = [themeStyles, pdfViewerStyles];

  /** The current page, from 1. Another document opens at its first, unless this is set with it. */
  @property({ converter: position, hasChanged: () => true }) page = 1;
  /** How many pages there are, if you know. It saves the requests that find out. */
  @property({ converter: numberOfPages }) pages?: number | null;
  /** `scroll` by default, or `single` for one page at a time. */
  @property({ converter: choice('scroll', 'single') }) layout?: 'scroll' | 'single' | null;
  /** What fills the view at a zoom of 1: `width` by default, or `page`. */
  @property({ converter: choice('width', 'page') }) fit?: 'width' | 'page' | null;
  /** From 0.5 to 4. */
  @property({ converter: zoomLevel }) zoom?: number | null;
  /** Shows the side bar. */
  @property({ converter: flag }) thumbnails?: boolean;
  /** Text to draw over the pages and on exported images. It protects nothing: for that, use `secure`. */
  @property() watermark?: string | null;
  /** The document's title, for screen readers. */
  @property() label?: string | null;
  /** Gets pages and downloads through `server`, with the viewer's identity in them. */
  @property({ converter: flag }) secure?: boolean;
  /** The widths to choose from for a picture that has no `widths` of its own. */
  @property({ attribute: 'image-widths' }) imageWidths?: Widths | null;
  /** The quality where nothing else names one: `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;

  @state() private isExportOpen = false;

  readonly #source = new AssetSource(this, stepReader);
  readonly #document: OpenDocument = new OpenDocument(this, { onClose: () => this.#letGo() });
  readonly #list = new PageList(this, this.#document, { kind: 'pages', onPage: (page) => this.#onScrollTo(page) });
  readonly #sideBar = new PageList(this, this.#document, { kind: 'thumbnails', onPage: (page) => this.#go(page) });
  readonly #kept = keptProperty(this, 'page');
  #exports?: ExportPanel;
  /** Tells the document of the last update from any other. */
  #documentName = '';
  /** The page of the last update. */
  #shownPage = 0;
  /** The page that the user has scrolled to since, which need not be jumped to. */
  #scrolledTo = 0;

  constructor() {
    super();
    this.#list.element.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** How many pages there are, or 0 until that is known. */
  get pageCount(): number {
    const given = Math.floor(Number(this.pages || Object(this.asset).pages));
    return Math.min(mostPages, given > 0 ? given : this.#document.countedPages);
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      if (this.#isAnotherDocument() && !changed.has('page')) this.page = 1;
      this.#document.update(this.near ? this.#source.read({}) : undefined);
    } catch (error) {
      this.#document.close();
      this.fail(error);
    }
    const module = this.isExportOpen ? exportCode.get(this) : undefined;
    if (module) this.#exports ??= new module.ExportPanel(this);
    if (!this.isConnected) this.#exports?.reset();
  }

  protected override render(): TemplateResult {
    const t = translator(this, pdfStrings);
    const { source } = this.#document;
    return html`${this.#renderToolbar(t)}
      ${source && this.#exports?.render({ source, page: this.#page, isOpen: this.isExportOpen, t })}
      <div class="body container">
        ${source && html`<a part="link" class="unseen" href=${source.fileUrl()}>${t('pdfOpen')}</a>`}
        ${this.#sideBar.element}${this.#list.element}
        <div part="status" role="status">${this.error ? t('pdfFailed') : nothing}</div>
      </div>
      <slot hidden @slotchange=${() => this.requestUpdate()}></slot>`;
  }

  #renderToolbar(t: PdfTranslate): TemplateResult {
    const page = this.#page;
    const count = this.pageCount;
    const scrolls = this.layout !== 'single';
    const tool = (options: Tool): TemplateResult => this.#renderTool(t, options);
    return html`<div
      part="toolbar"
      class="container"
      tabindex="-1"
      @focus=${() => this.#list.element.focus({ preventScroll: true })}
    >
      ${tool({ key: 'pdfThumbnails', onClick: () => this.#toggleSideBar(), isExpanded: Boolean(this.thumbnails) })}
      ${tool({ key: 'pdfPrevious', onClick: () => this.#go(page - 1), isEnabled: page > 1, needsRoom: scrolls })}
      ${tool({ key: 'pdfNext', onClick: () => this.#go(page + 1), isEnabled: page < count, needsRoom: scrolls })}
      <input
        class="field"
        part="page-field"
        inputmode="numeric"
        aria-label=${t('pdfPageField')}
        ?disabled=${!this.#document.source}
        .value=${`${page}`}
        @change=${this.#onPageField}
        @blur=${this.#resetPageField}
      />
      <span part="count" class="muted">${count ? `/ ${count}` : nothing}</span>
      ${tool({ key: 'pdfZoomOut', onClick: () => this.#stepZoom(-1), isEnabled: this.#zoom > leastZoom })}
      ${tool({ key: 'pdfZoomIn', onClick: () => this.#stepZoom(1), isEnabled: this.#zoom < mostZoom })}
      ${tool({ key: this.fit === 'page' ? 'pdfFitWidth' : 'pdfFitPage', onClick: () => this.#toggleFit(), needsRoom: true })}
      ${tool({ key: 'pdfExport', onClick: () => this.#toggleExport(), isEnabled: count > 0, isExpanded: this.isExportOpen })}
    </div>`;
  }

  #renderTool(t: PdfTranslate, { key, onClick, isEnabled = true, needsRoom, isExpanded }: Tool): TemplateResult {
    // Not `disabled`, which would drop the focus at either end.
    const works = isEnabled && this.#document.source !== undefined;
    return html`<button
      class="icon-button ${needsRoom ? 'roomy' : ''}"
      part="button"
      aria-label=${t(key)}
      title=${t(key)}
      aria-disabled=${!works}
      aria-expanded=${isExpanded ?? nothing}
      @click=${works ? onClick : nothing}
    >
      ${icon(icons[key])}
    </button>`;
  }

  /** Pages are laid out to measure, once their boxes have been rendered. */
  protected override updated(changed: PropertyValues): void {
    const t = translator(this, pdfStrings);
    const current = this.#page;
    const hasMoved = current !== this.#shownPage;
    const watermark = this.watermark ?? '';
    const all = { first: 1, last: this.pageCount || current, current, watermark, t };
    const range = this.layout === 'single' ? { first: current, last: current } : {};
    const jumps = (hasMoved && current !== this.#scrolledTo) || changed.has('layout');

    // First, since the pages get the room that it leaves.
    this.#sideBar.element.hidden = !this.thumbnails;
    this.#list.element.ariaLabel = this.label || t('pdfDocument');
    this.#list.show({ ...all, ...range, fitsPage: this.fit === 'page', zoom: this.#zoom, jumps });
    this.#sideBar.element.ariaLabel = t('pdfThumbnails');
    if (this.thumbnails) this.#sideBar.show({ ...all, fitsPage: false, zoom: 1, jumps: hasMoved });
    else this.#sideBar.clear();
    this.#shownPage = current;
    this.#scrolledTo = 0;
    if (this.#document.ratios[current]) removeShell(this.renderRoot);
  }

  /** `page`, brought into the document. */
  get #page(): number {
    return clamp(Math.floor(this.page) || 1, 1, this.pageCount || mostPages);
  }

  get #zoom(): number {
    return clamp(Number(this.zoom) || 1, leastZoom, mostZoom);
  }

  /** A new version, or an equal `asset` object, is still the same document. */
  #isAnotherDocument(): boolean {
    const before = this.#documentName;
    const { public_id, publicID } = Object(this.asset);
    this.#documentName = public_id || publicID || this.src || this.publicId || before;
    return before !== '' && before !== this.#documentName;
  }

  #letGo(): void {
    this.#exports?.reset();
    this.#list.clear();
    this.#sideBar.clear();
  }

  #go(wanted: number): void {
    const page = clamp(Math.floor(wanted), 1, this.pageCount || 1);
    if (page === this.#page) return;
    this.page = page;
    this.#kept.keep();
    emit(this, 'cld-change', { page });
  }

  #onScrollTo(page: number): void {
    if (page === this.#page) return;
    this.#scrolledTo = page;
    this.#go(page);
  }

  #stepZoom(direction: number): void {
    const current = this.#zoom;
    const next = direction > 0 ? zooms.find((zoom) => zoom > current) : zooms.findLast((zoom) => zoom < current);
    this.zoom = next ?? current;
  }

  #toggleFit(): void {
    this.fit = this.fit === 'page' ? 'width' : 'page';
    this.zoom = 1;
  }

  #toggleSideBar(): void {
    this.thumbnails = !this.thumbnails;
  }

  #toggleExport(): void {
    this.isExportOpen = !this.isExportOpen;
  }

  #onPageField(event: Event): void {
    // A Japanese keyboard types digits at full width.
    const typed = (event.target as HTMLInputElement).value.normalize('NFKC').trim();
    if (typed !== '' && !Number.isNaN(Number(typed))) this.#go(Number(typed));
    this.#resetPageField(event);
  }

  #resetPageField({ target }: Event): void {
    (target as HTMLInputElement).value = `${this.#page}`;
  }

  #pagesFor(key: string): number | undefined {
    const { scrollWidth, clientWidth } = this.#list.element;
    const steps: Record<string, number> = { PageDown: 1, PageUp: -1, End: mostPages, Home: -mostPages };
    // When the page is wider than the view, the arrows scroll.
    if (scrollWidth <= clientWidth) {
      steps.ArrowRight = this.matches(':dir(rtl)') ? -1 : 1;
      steps.ArrowLeft = -steps.ArrowRight;
    }
    return steps[key];
  }

  #onKey(event: KeyboardEvent): void {
    const key = this.#document.source ? shortcutKey(event) : '';
    const zoomStep = zoomStepsByKey[key];
    const pages = this.#pagesFor(key);
    if (zoomStep) this.#stepZoom(zoomStep);
    else if (pages) this.#go(this.#page + pages);
    else return;
    event.preventDefault();
  }
}
