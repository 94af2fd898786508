import type { ReactiveController } from '@lit/reactive-element';
import {
  backoff,
  delay,
  explainFailure,
  planImage,
  retriesFor,
  widthFor,
  type CldError,
  type ImageOptions,
  type Plain,
} from '@cld-elements/core';
import { create } from '../../base/create.js';
import { reload } from '../../base/reload.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import type { CldImage } from './image.js';
import { recoveryStyles } from './recovery.styles.js';
import { imageStrings } from './strings.js';

/** What an image does when it does not load: find out why, retry what may pass, and show a notice or the fallback. */
export class Recovery implements ReactiveController {
  readonly #host: CldImage;
  readonly #options: () => Plain<ImageOptions> | undefined;
  readonly #notice = create('div', { part: 'status' });
  #attempts = 0;
  #pending?: AbortController;
  #logged?: CldError;
  #fallback?: HTMLImageElement;

  constructor(host: CldImage, options: () => Plain<ImageOptions> | undefined) {
    this.#host = host;
    this.#options = options;
    const root = host.renderRoot as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, recoveryStyles.styleSheet as CSSStyleSheet];
    root.append(this.#notice);
    host.addController(this);
    host.requestUpdate();
  }

  /** Stops retrying. The next failure starts afresh. */
  reset(): void {
    this.#pending?.abort();
    this.#pending = undefined;
    this.#attempts = 0;
  }

  /** Answers one failed load: loads again after a wait, or fails the element. */
  async retry(img: HTMLImageElement, loadedUrl: string): Promise<void> {
    if (this.#host.state === 'ready' && img.part.contains('image') && img.currentSrc !== loadedUrl) {
      // Only a sharper copy failed, so the one that showed comes back.
      Object.assign(img, { srcset: '', src: loadedUrl });
      return;
    }
    if (this.#pending || !this.#host.isConnected) return;
    const { signal } = (this.#pending = new AbortController());
    const error = await explainFailure(img.currentSrc || img.src, signal);
    if (signal.aborted) return;
    const retries = this.#attempts < retriesFor(error);
    if (retries && error.code === 'processing') this.#host.setState('processing');
    if (retries && error.code !== 'decode') await delay(backoff(this.#attempts), signal);
    if (signal.aborted) return;
    this.#pending = undefined;
    this.#attempts++;
    if (retries) reload(img);
    else this.#host.fail(error);
    if (retries || error.code !== 'network') return;
    const again = (): void => (this.reset(), reload(img));
    addEventListener('online', again, { signal: (this.#pending = new AbortController()).signal });
  }

  hostUpdated(): void {
    const { state, error, alt } = this.#host;
    // Visitors see only that it failed, so the developer is told why.
    if (error && error !== this.#logged) console.warn(`<cld-image>: ${(this.#logged = error).message}`);

    const fallback = this.#loadedFallback();
    const t = translator(languageOf(this.#host), imageStrings);
    const lines = error ? [t('imageFailed'), alt] : state === 'processing' ? [t('imageProcessing')] : [];
    const spans = lines.filter(Boolean).map((line, index) =>
      // The <img> still carries the alt text for screen readers.
      create('span', { textContent: `${line}`, ariaHidden: index ? 'true' : null }),
    );
    this.#notice.replaceChildren(...(fallback ? [fallback] : spans));
  }

  #loadedFallback(): HTMLImageElement | undefined {
    const url = this.#host.error && this.#host.isConnected && this.#fallbackUrl();
    if (!url) return;
    if (this.#fallback?.getAttribute('src') !== url) {
      this.#fallback = create('img', { alt: '', part: 'fallback', src: url });
      this.#fallback.onload = () => this.#host.requestUpdate();
    }
    return this.#fallback.naturalWidth ? this.#fallback : undefined;
  }

  #fallbackUrl(): string | null | undefined {
    const { fallback, clientWidth } = this.#host;
    // A URL is used as it is, since Cloudinary may be what failed.
    if (!fallback || /^(https?:|data:|blob:|\.*\/)/.test(fallback)) return fallback;
    const { cloudName, deliveryBase, width, height, aspectRatio, crop, gravity } = this.#options() ?? {};
    try {
      const plan = planImage({
        cloudName,
        deliveryBase,
        width,
        height,
        aspectRatio,
        crop,
        gravity,
        publicId: fallback,
      });
      return plan.url(widthFor(clientWidth * devicePixelRatio, plan.widths));
    } catch {
      // The picture's own error is the one to report, and the notice stands in.
      return null;
    }
  }
}
