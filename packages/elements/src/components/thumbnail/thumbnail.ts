import { css, type PropertyValues } from '@lit/reactive-element';
import { html, render } from 'lit/html.js';
import {
  CldError,
  fail,
  fetchDelivered,
  formatBytes,
  thumbnailUrl,
  toCldError,
  type ThumbnailDesign,
} from '@cld-elements/core';
import { emitError } from '../../base/emit-error.js';
import { download, icon } from '../../base/icon.js';
import { PictureElement } from '../image/picture-element.js';
import { declareProperties, number, text, valuesOf } from '../../base/properties.js';
import { saveFile } from '../../base/save-file.js';
import { themeStyles } from '../../base/theme.styles.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { thumbnailStrings } from './strings.js';

const designProperties = {
  ...{ headline: text, time: text, fontFamily: text, fontSize: number, fontWeight: text },
  ...{ color: text, bandColor: text, position: text },
};

/** YouTube's limit, by the stricter reading of "2 MB". */
const largestFile = 2_000_000;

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
export class CldThumbnail extends PictureElement {
  static override styles = [
    themeStyles,
    css`
      cld-image {
        aspect-ratio: 16 / 9;
        border-radius: var(--_radius);
      }

      [part='actions'] {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 0.5rem;
        min-height: 3rem;
      }

      .button {
        margin-top: 0.75rem;
        padding: 0 0.7em;
      }

      [part='status']:not(:empty) {
        margin-top: 0.75rem;
        font-size: 0.85em;
      }

      @container (width < 22rem) {
        svg {
          display: none;
        }
      }

      :host {
        container-type: inline-size;
      }
    `,
  ];

  static {
    declareProperties(this, designProperties);
  }

  /** The words on the band, up to 300 characters. */
  declare headline?: string | null;
  /** Makes the asset a video, and takes its frame at these seconds, or at a share such as `25%`. */
  declare time?: string | number | null;
  /** Arial by default. */
  declare fontFamily?: string | null;
  /** By default from 96 down, as the headline grows. */
  declare fontSize?: number | null;
  /** `bold` by default. */
  declare fontWeight?: string | null;
  /** The colour of the words: white by default. */
  declare color?: string | null;
  /** The colour of the band, with its opacity: `#000000a6` by default. */
  declare bandColor?: string | null;
  /** `bottom` by default, `center` or `top`. */
  declare position?: 'top' | 'center' | 'bottom' | null;

  #asked = '';
  #timer?: ReturnType<typeof setTimeout>;
  #download?: AbortController;
  #refusal?: { size?: number };

  #url(format: 'jpg' | 'png'): string {
    const options = this.pictureOptions();
    const design: ThumbnailDesign = valuesOf(this, designProperties);
    return options ? thumbnailUrl({ ...options, ...design, format }) : '';
  }

  /** Fetches the thumbnail as it is now. It rejects when the file is over 2 MB. */
  async toFile(format: 'jpg' | 'png' = 'jpg'): Promise<File> {
    const url = this.#url(format) || fail('invalid-asset', 'There is no picture yet. Set public-id, src or asset.');
    const { signal } = (this.#download ??= new AbortController());
    const blob = await (await fetchDelivered(url, signal)).blob();
    if (blob.size > largestFile) {
      const message = `The ${format} is ${blob.size} bytes, over YouTube's limit of 2 MB. Use jpg.`;
      throw Object.assign(new CldError('invalid-file', message), { size: blob.size });
    }
    const name = [...(this.headline?.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'thumbnail')].slice(0, 60).join('');
    return new File([blob], `${name}.${format}`, { type: blob.type });
  }

  /** Saves it to the user's device, or shows why it cannot. */
  async download(format: 'jpg' | 'png' = 'jpg'): Promise<void> {
    this.#refusal = undefined;
    try {
      const file = await this.toFile(format);
      saveFile(file, file.name);
    } catch (thrown) {
      if (!this.isConnected) return;
      const error: CldError & { size?: number } = toCldError(thrown);
      this.#refusal = { size: error.size };
      emitError(this, error);
    }
    this.requestUpdate();
  }

  /** Each new URL costs a credit, so after the first, changes are left to settle. */
  #preview(url: string): void {
    if (url === this.#asked) return;
    const show = (): void => {
      const src = url && new URL(url, this.baseURI).href;
      this.showPicture(
        { src, deliveryBase: /.*?(?=\/(image|video)\/(upload|private|authenticated|fetch)\/)/.exec(src)?.[0] },
        null,
        { widths: '1280' },
      );
    };
    clearTimeout(this.#timer);
    if (url && this.#asked) this.#timer = setTimeout(show, 500);
    else show();
    [this.#asked, this.#refusal] = [url, undefined];
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    let problem: CldError | undefined;
    try {
      if (this.isConnected) this.#preview(this.#url('jpg'));
    } catch (error) {
      problem = toCldError(error);
    }
    if (problem || !this.isConnected) {
      clearTimeout(this.#timer);
      this.#download?.abort();
      [this.#asked, this.#download] = ['', undefined];
    }
    Object.assign(this.image, { alt: this.alt ?? this.headline, loading: this.loading });
    this.followPicture(problem);

    const language = languageOf(this);
    const t = translator(language, thumbnailStrings);
    const size = this.#refusal?.size;
    const status = size
      ? t('thumbnailTooLarge', { size: formatBytes(size, language) })
      : problem || this.#refusal
        ? t('thumbnailFailed')
        : '';
    const button = (format: 'jpg' | 'png'): unknown =>
      html`<button
        part="button"
        class="button ${format === 'jpg' ? 'primary' : ''}"
        ?disabled=${!this.#asked}
        @click=${() => this.download(format)}
      >
        ${icon(download)}${t('thumbnailDownload', { format: format.toUpperCase() })}
      </button>`;
    render(
      html`${this.image}<slot hidden @slotchange=${() => this.requestUpdate()}></slot>
        <div part="actions">
          ${button('jpg')}${button('png')}<span part="status" class="danger" role="status">${status}</span>
        </div>`,
      this.renderRoot,
    );
  }
}
