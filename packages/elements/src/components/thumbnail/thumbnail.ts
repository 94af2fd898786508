import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  CldError,
  fail,
  fetchDelivered,
  formatBytes,
  thumbnailUrl,
  toCldError,
  type AssetOptions,
  type Plain,
} from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { keyword, loadingKind, measure } from '../../base/converters.js';
import { emitError } from '../../base/events.js';
import { download, icon } from '../../base/icon.js';
import { pick, property, state } from '../../base/property.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { translator, type Translate } from '../../controllers/localizer.js';
import { shareSettings } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';
import { InnerPicture } from '../image/inner-picture.js';
import { stepReader } from '../transformation/step-reader.js';
import { thumbnailStrings } from './strings.js';
import { thumbnailStyles } from './thumbnail.styles.js';

const pixels = measure({ px: 1 });

type Format = 'jpg' | 'png';

const designNames = [
  'headline',
  'time',
  'fontFamily',
  'fontSize',
  'fontWeight',
  'color',
  'bandColor',
  'position',
] as const;

/** YouTube's limit, by the stricter reading of "2 MB". */
const largestFile = 2_000_000;
/** Each new URL costs a credit, so after the first, changes are left this long to settle. */
const settlingTime = 500;

/** A finished URL as an asset. It names its own base, so that it is not taken for one to deliver through `fetch`. */
function assetAt(src: string): Plain<AssetOptions> {
  const deliveryBase = /.*?(?=\/(image|video)\/(upload|private|authenticated|fetch)\/)/.exec(src)?.[0];
  return { src, deliveryBase };
}

function fileNameFor(headline?: string | null): string {
  const words = headline?.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'thumbnail';
  return [...words].slice(0, 60).join('');
}

/**
 * A 1280 × 720 thumbnail for YouTube, from a picture or a frame of a video and a headline, with a preview and downloads.
 *
 * @tag cld-thumbnail
 * @slot - `<cld-transformation>` steps for the picture.
 * @fires {CldLoadEvent} cld-load - The preview has loaded.
 * @fires {CldErrorEvent} cld-error - The preview or a download has failed.
 * @csspart image - The preview, a `<cld-image>`.
 * @csspart actions - The row below it.
 * @csspart button - Each download button.
 * @csspart status - The notice of a failure.
 * @cssstate loading - The preview has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - The preview shows.
 * @cssstate failed - It cannot be shown.
 */
export class CldThumbnail extends AssetElement {
  static override styles = [themeStyles, thumbnailStyles];

  /** What the picture shows, for those who cannot see it. */
  @property() alt?: string | null;
  /** `lazy`, the default, or `eager`. */
  @property({ converter: loadingKind }) loading?: 'lazy' | 'eager' | null;
  /** The words on the band, up to 300 characters. */
  @property() headline?: string | null;
  /** Makes the asset a video, and takes its frame at these seconds, or at a share such as `25%`. */
  @property() time?: string | number | null;
  /** Arial by default. */
  @property({ attribute: 'font-family' }) fontFamily?: string | null;
  /** By default from 96 down, as the headline grows. */
  @property({ attribute: 'font-size', converter: pixels }) fontSize?: number | null;
  /** `bold` by default. */
  @property({ attribute: 'font-weight', converter: keyword }) fontWeight?: string | null;
  /** The colour of the words: white by default. */
  @property({ converter: keyword }) color?: string | null;
  /** The colour of the band, with its opacity: `#000000a6` by default. */
  @property({ attribute: 'band-color', converter: keyword }) bandColor?: string | null;
  /** `bottom` by default, `center` or `top`. */
  @property({ converter: keyword }) position?: 'top' | 'center' | 'bottom' | null;

  /**
   * The picture inside takes `server` and `headers` from this element.
   * @internal
   */
  readonly providesSettings = true;

  /** The URL in the preview, which lags behind the design while that is being changed. */
  @state() private shownUrl = '';
  /** The last download failed. With a size, it was because the file is too large. */
  @state() private refusal?: { size?: number };

  readonly #source = new AssetSource(this, stepReader);
  readonly #picture = new InnerPicture(this);
  /** What is wrong with the attributes. */
  #problem?: CldError;
  #wantedUrl = '';
  #timer?: ReturnType<typeof setTimeout>;
  #downloads?: AbortController;

  /** Fetches the thumbnail as it is now. It rejects when the file is over 2 MB. */
  async toFile(format: 'jpg' | 'png' = 'jpg'): Promise<File> {
    const url = this.#url(format) || fail('invalid-asset', 'There is no picture yet. Set public-id, src or asset.');
    this.#downloads ??= new AbortController();
    const { signal } = this.#downloads;
    const response = await fetchDelivered(await signedUrl(this, url, signal), signal);
    const blob = await response.blob();
    if (blob.size > largestFile) {
      const message = `The ${format} is ${blob.size} bytes, over YouTube's limit of 2 MB. Use jpg.`;
      throw Object.assign(new CldError('invalid-file', message), { size: blob.size });
    }
    return new File([blob], `${fileNameFor(this.headline)}.${format}`, { type: blob.type });
  }

  /** Saves it to the user's device, or shows why it cannot. */
  async download(format: 'jpg' | 'png' = 'jpg'): Promise<void> {
    this.refusal = undefined;
    try {
      const file = await this.toFile(format);
      saveFile(file, file.name);
    } catch (error) {
      if (!this.isConnected) return;
      this.refusal = { size: (error as { size?: number }).size };
      emitError(this, error);
    }
  }

  protected override willUpdate(): void {
    this.#problem = undefined;
    try {
      if (this.isConnected) this.#preview(this.#url('jpg'));
    } catch (error) {
      this.#problem = toCldError(error);
    }
    if (this.#problem || !this.isConnected) this.#rest();
    this.#picture.follow(this.#problem);
  }

  protected override render(): TemplateResult {
    const t = translator(this, thumbnailStrings);
    const settings = { alt: this.alt ?? this.headline, loading: this.loading, widths: '1280' };
    return html`${this.#picture.render(assetAt(this.shownUrl), settings)}
      <slot hidden @slotchange=${() => this.requestUpdate()}></slot>
      <div part="actions" class="container">
        ${this.#renderButton(t, 'jpg')}${this.#renderButton(t, 'png')}
        <span part="status" class="danger" role="status">${this.#statusText(t)}</span>
      </div>`;
  }

  #renderButton(t: Translate<typeof thumbnailStrings>, format: Format): TemplateResult {
    return html`<button
      part="button"
      class="button ${format === 'jpg' ? 'primary' : ''}"
      ?disabled=${!this.#wantedUrl}
      @click=${() => this.download(format)}
    >
      ${icon(download)}${t('thumbnailDownload', { format: format.toUpperCase() })}
    </button>`;
  }

  protected override updated(changed: PropertyValues): void {
    shareSettings(this, changed);
  }

  #statusText(t: Translate<typeof thumbnailStrings>): string | typeof nothing {
    const size = this.refusal?.size;
    if (size) return t('thumbnailTooLarge', { size: formatBytes(size, t.language) });
    return this.#problem || this.refusal ? t('thumbnailFailed') : nothing;
  }

  #url(format: Format): string {
    const asset = this.#source.read({});
    return asset ? thumbnailUrl({ ...asset, ...pick(this, designNames), format }) : '';
  }

  #preview(url: string): void {
    if (url === this.#wantedUrl) return;
    const absolute = url && new URL(url, this.baseURI).href;
    const show = (): void => {
      this.shownUrl = absolute;
    };
    clearTimeout(this.#timer);
    if (url && this.#wantedUrl) this.#timer = setTimeout(show, settlingTime);
    else show();
    this.#wantedUrl = url;
    this.refusal = undefined;
  }

  #rest(): void {
    clearTimeout(this.#timer);
    this.#downloads?.abort();
    this.#downloads = undefined;
    this.#wantedUrl = '';
  }
}
