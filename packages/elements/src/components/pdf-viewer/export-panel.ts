import { html, nothing, type TemplateResult } from 'lit';
import { defaultDensity, formatPageRange, parsePageRange, toCldError } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import { emitError } from '../../base/events.js';
import { saveFile } from '../../base/save-file.js';
import type { Message } from '../../controllers/localizer.js';
import { wordsOf } from '../../controllers/reasons/reason.js';
import type { PdfSource } from './pdf-source.js';
import { PdfsForbidden, publicDownload } from './public-download.js';
import type { pdfStrings, PdfTranslate } from './strings.js';

export interface ExportView {
  source: PdfSource;
  page: number;
  isOpen: boolean;
  t: PdfTranslate;
}

const exportedWidth = 1920;

/** The row of exports, and their downloads. */
export class ExportPanel {
  #message?: Message<typeof pdfStrings>;
  #request?: AbortController;

  constructor(private readonly viewer: Host & { pageCount: number; watermark?: string | null }) {}

  reset(): void {
    this.#request?.abort();
    this.#message = undefined;
  }

  render({ source, page, isOpen, t }: ExportView): TemplateResult {
    const message = this.#message;
    const isBadRange = message?.key === 'pdfBadRange' || message?.key === 'pdfLongRange';
    const button = (label: string, onClick: () => unknown): TemplateResult =>
      html`<button class="button" part="button" @click=${onClick}>${label}</button>`;
    return html`<div part="export" ?hidden=${!isOpen}>
      ${button(t('pdfExportPage', { format: 'JPG' }), () => this.#savePage(source, page, 'jpg'))}
      ${button(t('pdfExportPage', { format: 'PNG' }), () => this.#savePage(source, page, 'png'))}
      ${button(t('pdfExportAll'), () => this.#save(source, source.fileUrl({ optimised: true }), '.pdf'))}
      <form @submit=${(event: SubmitEvent) => this.#onRange(event, source)}>
        <input
          class="field"
          part="range"
          name="range"
          placeholder="1-3, 7"
          dir="ltr"
          aria-label=${t('pdfRangeField')}
          aria-invalid=${isBadRange}
          aria-describedby="message"
        />
        <button class="button" part="button">${t('pdfExportRange')}</button>
      </form>
      <span id="message" part="message" role="status" class="muted ${message?.key === 'pdfExporting' ? '' : 'danger'}"
        >${message ? wordsOf(this.viewer, t, message) : nothing}</span
      >
    </div>`;
  }

  #say(message?: Message<typeof pdfStrings>): void {
    this.#message = message;
    this.viewer.requestUpdate();
  }

  /** Fetched here and not linked to, so that a refusal can be explained in place of an error page. */
  async #save(source: PdfSource, url: string, ending: string, urlIfRefused?: string): Promise<void> {
    this.reset();
    this.#request = new AbortController();
    const { signal } = this.#request;
    this.#say({ key: 'pdfExporting' });
    try {
      const blob = await (source.download?.(url, signal) ?? publicDownload(this.viewer, url, signal));
      saveFile(blob, source.name + ending);
      this.#say();
    } catch (error) {
      if (signal.aborted) return;
      if (urlIfRefused && toCldError(error).code === 'refused') return this.#save(source, urlIfRefused, ending);
      this.#say(error instanceof PdfsForbidden ? { key: 'pdfNotDelivered' } : { key: 'pdfExportFailed', cause: error });
      emitError(this.viewer, error);
    }
  }

  #savePage(source: PdfSource, page: number, format: 'jpg' | 'png'): Promise<void> {
    const options = { page, format, width: exportedWidth, watermark: this.viewer.watermark };
    // A large slide has too many pixels at the usual density, and enough at the default one.
    const coarser = source.pageUrl({ ...options, density: defaultDensity });
    return this.#save(source, source.pageUrl(options), `-page-${page}.${format}`, coarser);
  }

  #onRange(event: SubmitEvent, source: PdfSource): void {
    event.preventDefault();
    const typed = `${new FormData(event.target as HTMLFormElement).get('range')}`;
    const { pageCount } = this.viewer;
    const { longestRange } = source;
    try {
      const pages = parsePageRange(typed, pageCount);
      if (pages.length > longestRange) return this.#say({ key: 'pdfLongRange', values: { count: longestRange } });
      const range = formatPageRange(pages);
      void this.#save(source, source.fileUrl({ range }), `-pages-${range.replaceAll(';', '_').slice(0, 40)}.pdf`);
    } catch (error) {
      if (toCldError(error).code !== 'invalid-option') throw error;
      this.#say({ key: 'pdfBadRange', values: { count: pageCount } });
    }
  }
}
