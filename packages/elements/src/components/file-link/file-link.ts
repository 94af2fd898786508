import type { PropertyValues } from '@lit/reactive-element';
import { html, nothing, render, type TemplateResult } from 'lit/html.js';
import {
  extensionOf,
  failureOf,
  fetchDelivered,
  fileOf,
  formatBytes,
  type DeliveredFile,
  type ResourceType,
  type UploadResult,
} from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { emit } from '../../base/events.js';
import { check, download, icon, link, warning } from '../../base/icon.js';
import { declareProperties, text } from '../../base/properties.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { fileLinkStyles } from './file-link.styles.js';
import { fileLinkStrings } from './strings.js';

/** Above this a file is not held in memory for the sake of its name. */
const largestRenamed = 250e6;

/**
 * A card that shows a file's name, type and size, downloads it under that name, and copies a link to share.
 *
 * @tag cld-file-link
 * @slot icon - In place of the file icon.
 * @fires {CldLoadEvent} cld-load - The file was found.
 * @fires {CldErrorEvent} cld-error - The file was not found, or cannot be delivered.
 * @csspart card - The card.
 * @csspart icon - The file icon.
 * @csspart name - The name.
 * @csspart details - The type and size, or the error.
 * @csspart download - The download link.
 * @csspart copy - The button that copies.
 * @csspart link - The field that shows the link where the browser refuses to copy.
 * @cssstate loading - The file is being looked for.
 * @cssstate ready - It was found.
 * @cssstate failed - It cannot be delivered.
 */
export class CldFileLink extends LazyLoad(AssetElement) {
  static override styles = [themeStyles, fileLinkStyles];

  static {
    declareProperties(this, { resourceType: text, filename: text, shareUrl: text });
  }

  /** `raw`, `image` or `video`. By default an ID with an extension is raw, and any other is an image. */
  declare resourceType?: ResourceType | null;
  /** The name to show and to save under. By default the `asset`'s original name, or the end of the ID. */
  declare filename?: string | null;
  /** The link to copy, such as a page of your own. By default, the download URL. */
  declare shareUrl?: string | null;

  #file?: DeliveredFile;
  #found?: { size: number; extension: string };
  #asked = '';
  #requests = new AbortController();
  #activity: 'none' | 'downloading' | 'copied' | 'copy-by-hand' = 'none';

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
      const { publicId, filename } = this;
      const resourceType = this.resourceType || (extensionOf(publicId ?? '') ? 'raw' : 'image');
      const options = this.assetOptions({ resourceType }, () => import('../transformation/on-demand.js'));
      const original = (this.asset as UploadResult | undefined)?.original_filename;
      this.#file = options && fileOf(options, { filename, original, extension: this.#found?.extension });
      this.#look(this.near && (this.isConnected || this.state === 'ready') ? this.#file?.url : '');
    } catch (error) {
      this.#requests.abort();
      [this.#file, this.#found, this.#asked] = [undefined, undefined, 'nothing'];
      this.fail(error);
    }
    render(this.#view(), this.renderRoot);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#activity === 'downloading') this.#requests.abort();
  }

  #look(url = ''): void {
    if (url === this.#asked) return;
    this.#requests.abort();
    const { signal } = (this.#requests = new AbortController());
    [this.#asked, this.#found, this.#activity] = [url, undefined, 'none'];
    this.setState(url ? 'loading' : 'idle');
    if (url) void this.#find(url, signal);
  }

  async #find(url: string, signal: AbortSignal): Promise<void> {
    try {
      const { headers } = await fetchDelivered(url, signal, 'HEAD');
      const subtype =
        /^(?:image|video|audio|application(?=\/pdf))\/(\w+)/.exec(headers.get('content-type') ?? '')?.[1] ?? '';
      const extension = { jpeg: 'jpg', quicktime: 'mov', mpeg: 'mp3' }[subtype] ?? subtype;
      this.#found = { size: Number(headers.get('content-length')), extension };
      this.setState('ready');
      emit(this, 'cld-load', { url });
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  #setActivity(activity: 'none' | 'downloading' | 'copied' | 'copy-by-hand'): void {
    this.#activity = activity;
    this.requestUpdate();
  }

  /** `fl_attachment` carries only plain ASCII, so any other name is given to the file here. */
  async #download(event: MouseEvent): Promise<void> {
    const file = this.#file;
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!file || file.exact || modified || Number(this.#found?.size) > largestRenamed) return;
    event.preventDefault();
    if (this.#activity === 'downloading') return;
    const { signal } = (this.#requests = new AbortController());
    this.#setActivity('downloading');
    const response = await fetch(file.url, { signal }).catch(() => undefined);
    const blob = response?.ok && (await response.blob().catch(() => undefined));
    this.#setActivity('none');
    // A neutral type, so that the browser does not add an extension of its own.
    if (blob) saveFile(blob.slice(0, blob.size, 'application/octet-stream'), file.name);
    else if (!signal.aborted) this.fail(failureOf(file.url, response?.ok ? undefined : response));
  }

  async #copy(url: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      this.#setActivity('copied');
    } catch {
      // Insecure pages have no clipboard, and frames may be denied it.
      this.#setActivity('copy-by-hand');
      await this.updateComplete;
      this.renderRoot.querySelector('input')?.select();
    }
  }

  #view(): TemplateResult {
    const language = languageOf(this);
    const t = translator(language, fileLinkStrings);
    const { error, state } = this;
    const [file, found, activity] = [this.#file, this.#found, this.#activity];
    const name = file?.name ?? this.filename ?? '';
    const type = extensionOf(name).toUpperCase();
    const wanted = this.shareUrl || file?.downloadUrl || '';
    const share = URL.canParse(wanted, this.baseURI) ? new URL(wanted, this.baseURI).href : wanted;
    const details = error
      ? t(error.code === 'not-found' ? 'fileNotFound' : 'fileFailed')
      : state === 'loading'
        ? t('fileLoading')
        : [type, found?.size && formatBytes(found.size, language)].filter(Boolean).join(' · ');

    return html`<div part="card">
      <slot name="icon"><span part="icon" aria-hidden="true">${error ? icon(warning) : type.slice(0, 4)}</span></slot>
      <span class="text">
        <bdi part="name" id="name" title=${name}>${name}</bdi>
        <span part="details" class="muted ${error ? 'danger' : ''}" role="status">${details}</span>
      </span>
      <span class="actions" ?hidden=${!file || (error && !found)}>
        <a
          class="button primary"
          part="download"
          href=${file?.downloadUrl ?? nothing}
          aria-describedby="name"
          @click=${(event: MouseEvent) => this.#download(event)}
        >
          ${icon(download)}${t(activity === 'downloading' ? 'fileDownloading' : 'fileDownload')}
        </a>
        <button
          class="button"
          part="copy"
          aria-describedby="name"
          @click=${() => this.#copy(share)}
          @blur=${() => activity === 'copied' && this.#setActivity('none')}
        >
          ${icon(activity === 'copied' ? check : link)}
          <span aria-live="polite">${t(activity === 'copied' ? 'fileCopied' : 'fileCopy')}</span>
        </button>
      </span>
      ${
        activity === 'copy-by-hand'
          ? html`<input class="field" part="link" readonly dir="ltr" aria-label=${t('fileLink')} .value=${share} />`
          : nothing
      }
    </div>`;
  }
}
