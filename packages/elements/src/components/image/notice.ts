import { isUrl, planImage, widthFor, type ImageOptions, type Plain } from '@cld-elements/core';
import { addStyles } from '../../base/add-styles.js';
import type { Host } from '../../base/basics.js';
import { pick } from '../../base/property.js';
import { translator } from '../../controllers/localizer.js';
import { deliverySettings } from '../../controllers/settings.js';
import { signedUrlNow } from '../../controllers/signed-url.js';
import { noticeStyles } from './notice.styles.js';
import { imageStrings } from './strings.js';

type NoticeHost = Host & { alt?: string | null; fallback?: string | null };

/** What a fallback that is a public ID shares with the picture that it stands in for. */
const sharedOptions = ['width', 'height', 'aspectRatio', 'crop', 'gravity'] as const;

function line(text: string): HTMLElement {
  const span = document.createElement('span');
  span.textContent = text;
  return span;
}

/** What an image shows while it is being processed or has failed: a few words, or its fallback. */
export class Notice {
  readonly #element = document.createElement('div');
  #fallback?: HTMLImageElement;

  constructor(private readonly host: NoticeHost) {
    addStyles(host, noticeStyles);
    this.#element.part = 'status';
    host.renderRoot.append(this.#element);
  }

  update(options: Plain<ImageOptions> = {}): void {
    const { error } = this.host;
    const fallbackUrl = error && this.host.isConnected && this.#fallbackUrl(options);
    const fallback = fallbackUrl ? this.#loadedFallback(fallbackUrl) : undefined;
    if (fallback) this.#element.replaceChildren(fallback);
    else this.#element.replaceChildren(...this.#lines());
  }

  #lines(): HTMLElement[] {
    const { state, alt } = this.host;
    const t = translator(this.host, imageStrings);
    if (state === 'processing') return [line(t('imageProcessing'))];
    if (state !== 'failed') return [];
    if (!alt) return [line(t('imageFailed'))];
    // The <img> still carries the alt text for screen readers.
    const description = line(alt);
    description.ariaHidden = 'true';
    return [line(t('imageFailed')), description];
  }

  #fallbackUrl(options: Plain<ImageOptions>): string | undefined {
    const { host } = this;
    const { fallback } = host;
    if (!fallback) return undefined;
    // A URL is used as it is, since Cloudinary may be what failed.
    if (isUrl(fallback)) return fallback;
    try {
      const plan = planImage({ ...deliverySettings(host), ...pick(options, sharedOptions), publicId: fallback });
      return signedUrlNow(host, plan.url(widthFor(host.clientWidth * devicePixelRatio, plan.widths)));
    } catch {
      // The picture's own error is the one to report, and the notice stands in.
      return undefined;
    }
  }

  #loadedFallback(url: string): HTMLImageElement | undefined {
    if (this.#fallback?.getAttribute('src') !== url) {
      this.#fallback = new Image();
      this.#fallback.alt = '';
      this.#fallback.part = 'fallback';
      this.#fallback.onload = () => this.host.requestUpdate();
      this.#fallback.src = url;
    }
    return this.#fallback.naturalWidth ? this.#fallback : undefined;
  }
}
