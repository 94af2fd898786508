import type { PropertyValues } from '@lit/reactive-element';
import { live } from 'lit/directives/live.js';
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import { fail, mostPages } from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { download, icon } from '../../base/icon.js';
import { declareProperties, flag, number, text } from '../../base/properties.js';
import { themeStyles } from '../../base/theme.styles.js';
import { ServerLink } from '../../controllers/server-link.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { serverHeaders, serverRoute } from '../../controllers/server.js';
import { languageOf, translator, type Translate } from '../../controllers/localizer.js';
import { ExportPanel } from './export-panel.js';
import { PageList, type ListHooks } from './page-list.js';
import { portalSource, publicSource, type PdfSource } from './pdf-source.js';
import { pdfViewerStyles } from './pdf-viewer.styles.js';
import { pdfStrings } from './strings.js';

const zooms = [0.5, 0.75, 1, 1.5, 2, 3, 4];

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

  static {
    declareProperties(this, {
      ...{ page: number, pages: number, layout: text, fit: text, zoom: number, thumbnails: flag },
      ...{ watermark: text, label: text, secure: flag },
    });
  }

  /** The current page, from 1. */
  declare page: number;
  /** How many pages there are, if you know. It saves the requests that find out. */
  declare pages?: number | null;
  /** `scroll` by default, or `single` for one page at a time. */
  declare layout?: 'scroll' | 'single' | null;
  /** What fills the view at a zoom of 1: `width` by default, or `page`. */
  declare fit?: 'width' | 'page' | null;
  /** From 0.5 to 4. */
  declare zoom?: number | null;
  /** Shows the side bar. */
  declare thumbnails?: boolean;
  /** Text to draw over the pages and on exported images. It protects nothing: for that, use `secure`. */
  declare watermark?: string | null;
  /** The document's title, for screen readers. */
  declare label?: string | null;
  /** Gets pages and downloads through `server`, with the viewer's identity in them. */
  declare secure?: boolean;

  readonly #hooks = (fromScroll: boolean): ListHooks => ({
    onResize: () => this.requestUpdate(),
    onPage: (page) => {
      if (fromScroll) this.#scrolledTo = page;
      this.#go(page);
    },
    forPage: (page) => ({
      onLoad: (ratio, url) => {
        // A thumbnail's few pixels give the shape only roughly.
        if (Math.abs(ratio - (this.#ratios[page] ?? 0)) > 0.01) this.#ratios[page] = ratio;
        this.#loadedUrl ||= url;
        this.requestUpdate();
      },
      onFailure: (error) => {
        // The portal's own answer about the document says more than a page's.
        if (!this.#loadedUrl && page === 1 && !(this.secure && !this.#counted)) this.fail(error);
        else if (this.pageCount && fromScroll) emitError(this, error);
        this.requestUpdate();
      },
    }),
  });
  readonly #list = new PageList(false, this.#hooks(true));
  readonly #sideBar = new PageList(true, this.#hooks(false));
  readonly #exports = new ExportPanel(this);
  readonly #server = new ServerLink(this, () => {
    if (this.state !== 'ready') this.#open();
    this.requestUpdate();
  });
  #source?: PdfSource;
  #key = '';
  #counting?: AbortController;
  #counted = 0;
  #ratios: number[] = [];
  #loadedUrl = '';
  #shownPage = 0;
  #scrolledTo = 0;

  constructor() {
    super();
    this.page = 1;
    this.#list.element.onkeydown = (event) => this.#onKey(event);
  }

  /** How many pages there are, or 0 until that is known. */
  get pageCount(): number {
    const given = Math.floor(Number(this.pages || Object(this.asset).pages));
    return Math.min(mostPages, given > 0 ? given : this.#counted);
  }

  get #at(): number {
    return Math.max(1, Math.min(Math.floor(this.page) || 1, this.pageCount || mostPages));
  }

  get #zoom(): number {
    return Math.min(4, Math.max(0.5, Number(this.zoom) || 1));
  }

  #go(wanted: number): void {
    const page = Math.max(1, Math.min(Math.floor(wanted) || this.#at, this.pageCount || 1));
    this.requestUpdate();
    if (page === this.#at) return;
    this.page = page;
    emit(this, 'cld-change', { page });
  }

  #zoomBy(direction: number): void {
    this.zoom =
      (direction > 0 ? zooms.find((zoom) => zoom > this.#zoom) : zooms.findLast((zoom) => zoom < this.#zoom)) ??
      this.#zoom;
  }

  #onKey(event: KeyboardEvent): void {
    const { scrollWidth, clientWidth } = this.#list.element;
    // When the page is wider than the view, those arrows scroll.
    const forward = scrollWidth > clientWidth ? 0 : this.matches(':dir(rtl)') ? -1 : 1;
    const by = { ArrowRight: forward, ArrowLeft: -forward, PageDown: 1, PageUp: -1, End: mostPages, Home: -mostPages }[
      event.key
    ];
    const zoom = { '+': 1, '=': 1, '-': -1 }[event.key];
    if (!(by || zoom) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (zoom) this.#zoomBy(zoom);
    else this.#go(Math.max(1, this.#at + (by ?? 0)));
  }

  #open(source?: PdfSource, key = ''): void {
    this.#counting?.abort();
    this.#exports.reset();
    for (const list of [this.#list, this.#sideBar]) list.clear();
    [this.#source, this.#key, this.#counted, this.#ratios, this.#loadedUrl, this.#counting] = [
      source,
      key,
      0,
      [],
      '',
      undefined,
    ];
  }

  #updateDocument(): void {
    const options = this.near ? this.assetOptions({}, () => import('../transformation/on-demand.js')) : undefined;
    const routes =
      this.secure && options && (serverRoute(this, 'pdf') ?? fail('invalid-option', 'secure needs server to be set.'));
    const hasHeaders = Boolean(routes && serverHeaders(this));
    const source =
      options &&
      (routes ? portalSource(options, { routes, headers: this.#server.headers, hasHeaders }) : publicSource(options));
    const key = source ? `${source.pageUrl({ page: 1, width: 192 })} ${hasHeaders}` : '';
    if (key !== this.#key || (!key && this.error) || (!this.isConnected && this.state !== 'ready')) {
      this.#open(source, this.isConnected ? key : '');
      this.setState(this.#key ? 'loading' : 'idle');
    }
    if (this.#key && !this.#counting && (routes || !this.pageCount)) {
      const { signal } = (this.#counting = new AbortController());
      this.#source?.count(signal).then(
        (count) => signal.aborted || ((this.#counted = count), this.requestUpdate()),
        (error: unknown) => signal.aborted || this.fail(error),
      );
    }
    if (this.state === 'loading' && this.pageCount && this.#loadedUrl) {
      this.setState('ready');
      emit(this, 'cld-load', { url: this.#loadedUrl });
    }
  }

  #toolbar(t: Translate<typeof pdfStrings>): TemplateResult {
    const [at, count, ready] = [this.#at, this.pageCount, !!this.#source && !this.error];
    const button = (
      key: keyof typeof pdfStrings,
      path: string,
      act: () => unknown,
      { enabled = true, roomy = false, expanded = undefined as boolean | undefined } = {},
    ): TemplateResult =>
      html`<button
        class="icon-button ${roomy ? 'roomy' : ''}"
        part="button"
        aria-label=${t(key)}
        title=${t(key)}
        aria-disabled=${!(ready && enabled)}
        aria-expanded=${expanded ?? nothing}
        @click=${() => ready && enabled && act()}
      >
        ${icon(path)}
      </button>`;
    const fitsPage = this.fit === 'page';
    const onField = ({ target }: Event): void =>
      this.#go(Math.max(1, Number((target as HTMLInputElement).value.normalize('NFKC') || NaN)));
    const editing =
      (this.renderRoot as ShadowRoot).activeElement?.matches('[part=page-field]') && at === this.#shownPage;
    return html`<div part="toolbar">
      ${button('pdfThumbnails', 'M3 5h18v14H3zm6 0v14', () => (this.thumbnails = !this.thumbnails), { expanded: !!this.thumbnails })}
      ${button('pdfPrevious', 'M6 15l6-6 6 6', () => this.#go(at - 1), { enabled: at > 1, roomy: this.layout !== 'single' })}
      ${button('pdfNext', 'M6 9l6 6 6-6', () => this.#go(at + 1), { enabled: at < count, roomy: this.layout !== 'single' })}
      <input
        class="field"
        part="page-field"
        inputmode="numeric"
        aria-label=${t('pdfPageField')}
        ?disabled=${!ready}
        .value=${editing ? `${at}` : live(`${at}`)}
        @change=${(event: Event) => (onField(event), ((event.target as HTMLInputElement).value = `${this.#at}`))}
      />
      <span part="count" class="muted">${count ? `/ ${count}` : ''}</span>
      ${button('pdfZoomOut', 'M5 12h14', () => this.#zoomBy(-1), { enabled: this.#zoom > 0.5 })}
      ${button('pdfZoomIn', 'M5 12h14m-7-7v14', () => this.#zoomBy(1), { enabled: this.#zoom < 4 })}
      ${button(fitsPage ? 'pdfFitWidth' : 'pdfFitPage', fitsPage ? 'M3 12h18M7 8l-4 4 4 4m10-8l4 4-4 4' : 'M12 3v18M8 7l4-4 4 4M8 17l4 4 4-4', () => Object.assign(this, { fit: fitsPage ? 'width' : 'page', zoom: 1 }), { roomy: true })}
      ${button('pdfExport', download, () => ((this.#exports.open = !this.#exports.open), this.requestUpdate()), { expanded: this.#exports.open, enabled: !!count })}
    </div>`;
  }

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
      this.#updateDocument();
    } catch (error) {
      this.#open();
      this.fail(error);
    }
    const t = translator(languageOf(this), pdfStrings);
    const [source, at] = [this.error ? undefined : this.#source, this.#at];
    this.#list.element.ariaLabel = this.label || t('pdfDocument');
    Object.assign(this.#sideBar.element, { hidden: !this.thumbnails, ariaLabel: t('pdfThumbnails') });
    render(
      html`${this.#toolbar(t)} ${source ? this.#exports.view(source, at, t) : nothing}
        <div class="body">
          ${source ? html`<a part="link" class="unseen" href=${source.fileUrl()}>${t('pdfOpen')}</a>` : nothing}
          ${this.#sideBar.element}${this.#list.element}
          <div part="status" role="status">${this.error ? t('pdfFailed') : ''}</div>
        </div>
        <slot hidden @slotchange=${() => this.requestUpdate()}></slot>`,
      this.renderRoot,
    );

    if (!this.isConnected) this.#exports.reset();
    const moved = at !== this.#shownPage;
    const all = {
      first: 1,
      last: this.pageCount || at,
      current: at,
      ratios: this.#ratios,
      watermark: this.watermark?.trim().slice(0, 200) ?? '',
      t,
    };
    const shown = {
      ...all,
      ...(this.layout === 'single' && { first: at, last: at }),
      fitsPage: this.fit === 'page',
      zoom: this.#zoom,
    };
    if (source && this.isConnected)
      this.#list.show({ ...shown, source }, (moved && at !== this.#scrolledTo) || changed.has('layout'));
    else this.#list.clear();
    if (source && this.isConnected && this.thumbnails)
      this.#sideBar.show({ ...all, source, fitsPage: false, zoom: 1 }, moved);
    else this.#sideBar.clear();
    [this.#shownPage, this.#scrolledTo] = [at, 0];
  }
}
