import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  extensionOf,
  fetchBlob,
  fetchDelivered,
  fileOf,
  formatBytes,
  type DeliveredFile,
  type ResourceType,
  type UploadResult,
} from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { choice } from '../../base/converters.js';
import { check, download, icon, link, warning } from '../../base/icon.js';
import { property, state } from '../../base/property.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { Job } from '../../controllers/job.js';
import { translator, type Translate } from '../../controllers/localizer.js';
import { readSetting } from '../../controllers/settings.js';
import { signedUrlNow } from '../../controllers/signed-url.js';
import { whenOnline } from '../../controllers/when-online.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { stepReader } from '../transformation/step-reader.js';
import { fileLinkStyles } from './file-link.styles.js';
import { fileLinkStrings } from './strings.js';

type LinkTranslate = Translate<typeof fileLinkStrings>;

/** Above this a file is not held in memory for the sake of its name. */
const largestRenamed = 250e6;

const extensionsBySubtype: Record<string, string> = { jpeg: 'jpg', quicktime: 'mov', mpeg: 'mp3' };

/** The extension for a type of media, whose public ID has none. */
function extensionFor(contentType: string): string {
  const subtype = /^(?:image|video|audio|application(?=\/pdf))\/(\w+)/.exec(contentType)?.[1] ?? '';
  return extensionsBySubtype[subtype] ?? subtype;
}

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

  /** `raw`, `image` or `video`. By default an ID with an extension is raw, and any other is an image. */
  @property({ attribute: 'resource-type', converter: choice('raw', 'image', 'video') })
  resourceType?: ResourceType | null;
  /** The name to show and to save under. By default the `asset`'s original name, or the end of the ID. */
  @property() filename?: string | null;
  /** The link to copy, such as a page of your own. By default, the download URL. */
  @property({ attribute: 'share-url' }) shareUrl?: string | null;

  /** What the server said of the file. */
  @state() private found?: { size: number; extension: string };
  @state() private activity: 'none' | 'downloading' | 'copied' | 'copy-by-hand' = 'none';

  readonly #source = new AssetSource(this, stepReader);
  readonly #lookup = new Job();
  #file?: DeliveredFile;
  #download?: AbortController;

  constructor() {
    super();
    whenOnline(this, () => {
      if (this.error?.code === 'network') this.#turnTo('');
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#download?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      this.#file = this.#describeFile();
      const isWanted = this.near && (this.isConnected || this.state === 'ready');
      const url = (isWanted && this.#file?.url) || '';
      if (this.#turnTo(url) || (!url && this.error)) this.#look(url);
    } catch (error) {
      this.#turnTo('');
      this.#file = undefined;
      this.fail(error);
    }
  }

  protected override render(): TemplateResult {
    const t = translator(this, fileLinkStrings);
    const name = this.#file?.name ?? this.filename ?? '';
    const type = extensionOf(name).toUpperCase();
    const badge = this.error ? icon(warning) : type.slice(0, 4);
    return html`<div class="container">
      <div part="card">
        <slot name="icon"><span part="icon" aria-hidden="true">${badge}</span></slot>
        <span class="text">
          <bdi part="name" id="name" title=${name}>${name}</bdi>
          <span part="details" class="muted ${this.error ? 'danger' : ''}" role="status"
            >${this.#details(t, type)}</span
          >
        </span>
        ${this.#renderActions(t)} ${this.activity === 'copy-by-hand' ? this.#renderLinkField(t) : nothing}
      </div>
    </div>`;
  }

  #renderActions(t: LinkTranslate): TemplateResult {
    const isCopied = this.activity === 'copied';
    const isMissing = !this.#file || (this.error !== undefined && !this.found);
    return html`<span class="actions" ?hidden=${isMissing}>
      <a
        class="button primary"
        part="download"
        href=${this.#file?.downloadUrl ?? nothing}
        aria-describedby="name"
        @click=${this.#onDownloadClick}
      >
        ${icon(download)}${t(this.activity === 'downloading' ? 'fileDownloading' : 'fileDownload')}
      </a>
      <button
        class="button"
        part="copy"
        aria-describedby="name"
        @click=${this.#copy}
        @blur=${this.#onCopyLeft}
        @pointerleave=${this.#onCopyLeft}
      >
        ${icon(isCopied ? check : link)}
        <span aria-live="polite">${t(isCopied ? 'fileCopied' : 'fileCopy')}</span>
      </button>
    </span>`;
  }

  #renderLinkField(t: LinkTranslate): TemplateResult {
    return html`<input
      class="field"
      part="link"
      readonly
      dir="ltr"
      aria-label=${t('fileLink')}
      .value=${this.#link}
    />`;
  }

  /** The link to share. */
  get #link(): string {
    const wanted = this.shareUrl || this.#file?.downloadUrl || '';
    return URL.canParse(wanted, this.baseURI) ? new URL(wanted, this.baseURI).href : wanted;
  }

  #details(t: LinkTranslate, type: string): string {
    if (this.error) return t(this.error.code === 'not-found' ? 'fileNotFound' : 'fileFailed');
    if (this.state === 'loading') return t('fileLoading');
    const size = this.found?.size ? formatBytes(this.found.size, t.language) : '';
    return [type, size].filter(Boolean).join(' · ');
  }

  #describeFile(): DeliveredFile | undefined {
    const resourceType = this.resourceType || (extensionOf(this.publicId ?? '') ? 'raw' : 'image');
    const options = this.#source.read({ resourceType });
    const original = (this.asset as UploadResult | undefined)?.original_filename;
    const file = options && fileOf(options, { filename: this.filename, original, extension: this.found?.extension });
    if (!file || !readSetting(this, 'signed')) return file;
    // No policy could list every name, so the file is fetched as it is and named here.
    const url = this.near ? signedUrlNow(this, file.url) : '';
    return url ? { name: file.name, url, downloadUrl: url, exact: false } : undefined;
  }

  /** Forgets the last file, if this is another. Returns whether it is. */
  #turnTo(url: string): boolean {
    if (!this.#lookup.rename(url)) return false;
    this.#download?.abort();
    this.found = undefined;
    this.activity = 'none';
    return true;
  }

  #look(url: string): void {
    // Again, now that the last file's extension is forgotten.
    this.#file = this.#describeFile();
    this.setState(url ? 'loading' : 'idle');
    if (url) void this.#find(url, this.#lookup.signal);
  }

  async #find(url: string, signal: AbortSignal): Promise<void> {
    try {
      const { headers } = await fetchDelivered(url, signal, 'HEAD');
      const size = Number(headers.get('content-length'));
      this.found = { size, extension: extensionFor(headers.get('content-type') ?? '') };
      this.succeed(url);
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  /** `fl_attachment` carries only plain ASCII, so any other name is given to the file here. */
  #onDownloadClick(event: MouseEvent): void {
    const file = this.#file;
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!file || file.exact || isModified || Number(this.found?.size) > largestRenamed) return;
    event.preventDefault();
    if (this.activity !== 'downloading') void this.#saveRenamed(file);
  }

  async #saveRenamed({ url, name }: DeliveredFile): Promise<void> {
    this.#download = new AbortController();
    const { signal } = this.#download;
    this.activity = 'downloading';
    try {
      const blob = await fetchBlob(url, signal);
      // A neutral type, so that the browser does not add an extension of its own.
      saveFile(blob.slice(0, blob.size, 'application/octet-stream'), name);
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
    this.activity = 'none';
  }

  async #copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.#link);
      this.activity = 'copied';
    } catch {
      // Insecure pages have no clipboard, and frames may be denied it.
      this.activity = 'copy-by-hand';
      await this.updateComplete;
      this.renderRoot.querySelector('input')?.select();
    }
  }

  #onCopyLeft(): void {
    if (this.activity === 'copied') this.activity = 'none';
  }
}
