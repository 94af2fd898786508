import { html, type TemplateResult } from 'lit/html.js';
import { formatPageRange, parsePageRange, toCldError } from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { saveFile } from '../../base/save-file.js';
import type { Translate } from '../../controllers/localizer.js';
import type { PdfSource } from './pdf-source.js';
import type { CldPdfViewer } from './pdf-viewer.js';
import type { pdfStrings } from './strings.js';

type Message = [key: keyof typeof pdfStrings, values?: Record<string, string | number>];

/** The row of exports, and their downloads. */
export class ExportPanel {
  open = false;

  #message?: Message;
  #request?: AbortController;

  constructor(private readonly viewer: CldPdfViewer) {}

  reset(): void {
    this.#request?.abort();
    this.#message = undefined;
  }

  #say(message?: Message): void {
    this.#message = message;
    this.viewer.requestUpdate();
  }

  /** Fetched here and not linked to, so that a refusal can be explained in place of an error page. */
  async #save(source: PdfSource, url: string, ending: string): Promise<void> {
    this.reset();
    const { signal } = (this.#request = new AbortController());
    this.#say(['pdfExporting']);
    try {
      saveFile(await source.download(url, signal), source.name + ending);
      this.#say();
    } catch (thrown) {
      if (signal.aborted) return;
      const error = toCldError(thrown);
      this.#say(['pdfExportFailed', { reason: error.message }]);
      emitError(this.viewer, error);
    }
  }

  #saveRange(source: PdfSource, text: string): void {
    const { pageCount } = this.viewer;
    try {
      const pages = parsePageRange(text, pageCount);
      if (pages.length > source.longestRange) return this.#say(['pdfLongRange', { count: source.longestRange }]);
      const range = formatPageRange(pages);
      void this.#save(source, source.fileUrl({ range }), `-pages-${range.replaceAll(';', '_').slice(0, 40)}.pdf`);
    } catch (error) {
      if (toCldError(error).code !== 'invalid-option') throw error;
      this.#say(['pdfBadRange', { count: pageCount }]);
    }
  }

  view(source: PdfSource, page: number, t: Translate<typeof pdfStrings>): TemplateResult {
    const [key, values] = this.#message ?? [];
    const image = (format: 'jpg' | 'png'): TemplateResult =>
      html`<button
        class="button"
        part="button"
        @click=${() => this.#save(source, source.pageUrl({ page, format, width: 1920, watermark: this.viewer.watermark }), `-page-${page}.${format}`)}
      >
        ${t('pdfExportPage', { format: format.toUpperCase() })}
      </button>`;
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      this.#saveRange(source, `${new FormData(event.target as HTMLFormElement).get('range')}`);
    };
    return html`<div part="export" ?hidden=${!this.open}>
      ${image('jpg')}${image('png')}
      <button
        class="button"
        part="button"
        @click=${() => this.#save(source, source.fileUrl({ optimised: true }), '.pdf')}
      >
        ${t('pdfExportAll')}
      </button>
      <form @submit=${onSubmit}>
        <input
          class="field"
          part="range"
          name="range"
          placeholder="1-3, 7"
          dir="ltr"
          aria-label=${t('pdfRangeField')}
          aria-invalid=${/Range/.test(`${key}`)}
          aria-describedby="message"
        />
        <button class="button" part="button">${t('pdfExportRange')}</button>
      </form>
      <span id="message" part="message" role="status" class="muted ${key === 'pdfExporting' ? '' : 'danger'}"
        >${key ? t(key, values) : ''}</span
      >
    </div>`;
  }
}
