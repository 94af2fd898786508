import type { ReactiveController } from '@lit/reactive-element';
import { srcsetOf, widthFor, type ImagePlan } from '@cld-elements/core';
import { afterPaint } from '../../base/after-paint.js';
import type { Host } from '../../base/basics.js';
import { pixelRatioOf } from '../../base/pixel-ratio.js';
import { BoxSize } from '../../controllers/box-size.js';
import { MediaLoader } from '../../controllers/media-loader.js';
import { giveHeadStart, headStart } from './head-start.js';

type PictureHost = Host & { priority?: boolean; loading?: string | null; sizes?: string | null };

export interface PictureRequest {
  plan: ImagePlan;
  /** Tells one picture from another, whatever the width. */
  key: string;
  /** 0 when one URL serves every width. */
  width: number;
  /** Otherwise it is a sharper copy of the one that shows. */
  isNewPicture: boolean;
}

/** With `sizes`, the width of the `src` that stands beside the `srcset`. */
const fallbackWidth = 1280;

/**
 * The `<img>` of a `<cld-image>`, or the server's child in its place: which width to ask for, and how that goes. It is
 * built by hand, since a page mounts thousands in one frame.
 */
export class Picture implements ReactiveController {
  /** Width over height of the last picture that loaded, or 0. */
  naturalRatio = 0;

  #img = document.createElement('img');
  readonly #slot = document.createElement('slot');
  #size?: BoxSize;
  #loader?: MediaLoader;
  #child?: HTMLImageElement;
  #key = '';
  #width = 0;
  #endHeadStart?: () => void;

  constructor(private readonly host: PictureHost) {
    host.addController(this);
  }

  get currentSrc(): string {
    return (this.#child ?? this.#img).currentSrc;
  }

  appendTo(root: ParentNode): void {
    this.#img.part = 'image';
    this.#slot.hidden = true;
    this.#slot.addEventListener('slotchange', () => this.host.requestUpdate());
    root.append(this.#img, this.#slot);
  }

  describe(alt: string): void {
    this.#img.alt = alt;
  }

  /** Shows the server's child as it is. */
  adopt(child: HTMLImageElement): void {
    if (child === this.#child && child.src === this.#key) return;
    this.#turnTo(child.src, child).adopt(child);
  }

  /** Has an `<img>` from a shell take the place of its own. */
  take(sent: HTMLImageElement, plan: ImagePlan): void {
    this.#img.replaceWith(sent);
    this.#img = sent;
    sent.part = 'image';
    this.naturalRatio = sent.naturalWidth / sent.naturalHeight || 0;
    this.#turnTo(this.keyOf(plan)).adopt(sent, { picture: plan });
  }

  /** Tells one picture from another, whatever the width. */
  keyOf({ url, widths }: ImagePlan): string {
    return [url(widths[0]), widths, this.host.sizes].join();
  }

  /** What to download for a plan now. Nothing, while it has to wait or when what it has will do. */
  requestFor(plan: ImagePlan): PictureRequest | undefined {
    const { host } = this;
    const isLazy = !host.priority && host.loading !== 'eager';
    if (headStart && isLazy && !this.#key) {
      void headStart.then(() => host.requestUpdate());
      return undefined;
    }
    const { widths } = plan;
    const key = this.keyOf(plan);
    const isNewPicture = key !== this.#key;
    let width = 0;
    if (widths.length > 0) {
      const needed = host.sizes ? fallbackWidth : this.#neededWidth(plan.ratio ?? this.naturalRatio, isNewPicture);
      if (!needed) return undefined;
      width = widthFor(needed, widths);
    }
    // A box that shrinks keeps the sharper picture that it has.
    const isSharper = width > this.#width && !host.error;
    return isNewPicture || isSharper ? { plan, key, width, isNewPicture } : undefined;
  }

  send({ plan, key, width, isNewPicture }: PictureRequest): void {
    const img = this.#img;
    const { sizes, priority } = this.host;
    const url = plan.url(width || undefined);
    const srcset = sizes ? srcsetOf(plan.widths, plan.url) : '';
    const loader = isNewPicture ? this.#turnTo(key) : undefined;
    this.#width = width;
    img.fetchPriority = priority ? 'high' : 'auto';
    // Before src, or Safari downloads twice. An empty srcset is set only to undo one, since Chromium would then hold
    // the image wherever it is moved.
    if (sizes || img.srcset) {
      img.sizes = sizes ?? '';
      img.srcset = srcset;
    }
    if (loader) loader.load(img, url, { picture: plan });
    else img.src = url;
  }

  /** Cancels the download, and shows nothing. */
  clear(): void {
    if (!this.#key) return;
    this.#loader?.unload();
    this.#key = '';
    this.#showChild(undefined);
  }

  hostUpdated(): void {
    if (!this.#endHeadStart || this.host.state === 'loading') return;
    afterPaint(this.#endHeadStart);
    this.#endHeadStart = undefined;
  }

  #turnTo(key: string, child?: HTMLImageElement): MediaLoader {
    const { host } = this;
    this.#key = key;
    this.#showChild(child);
    if (host.priority) this.#endHeadStart ??= giveHeadStart();
    host.setState('loading');
    this.#loader ??= new MediaLoader({
      decodes: true,
      onLoad: () => this.#onLoad(),
      onProcessing: () => host.setState('processing'),
      onFailure: (error) => host.fail(error),
    });
    return this.#loader;
  }

  #showChild(child: HTMLImageElement | undefined): void {
    if (child === this.#child) return;
    this.#child = child;
    this.#slot.hidden = !child;
    this.#img.hidden = Boolean(child);
  }

  #onLoad(): void {
    if (this.host.state === 'ready') return;
    const { naturalWidth, naturalHeight, currentSrc } = this.#child ?? this.#img;
    this.naturalRatio = naturalWidth / naturalHeight;
    this.host.succeed(currentSrc);
  }

  /** In device pixels, or 0 until the box has been measured. */
  #neededWidth(ratio: number, isNewPicture: boolean): number {
    const { host } = this;
    this.#size ??= new BoxSize(host);
    const box = this.#size.measure();
    const measured = box ? box.width * box.pixelRatio : 0;
    // Layout is forced only before a second download, when the box may have just changed; for a box that is taller
    // than the picture, which needs more than its width; and for a priority image, which cannot wait for a frame.
    const isSecondDownload = this.#key !== '' && (isNewPicture || measured > this.#width);
    const isTall = box !== undefined && box.height * ratio > box.width + 1;
    const cannotWait = box === undefined && host.priority;
    if (!isSecondDownload && !isTall && !cannotWait) return measured;

    const covers = getComputedStyle(host).objectFit === 'cover';
    const toCover = covers ? host.clientHeight * ratio * 0.9 : 0;
    return Math.max(host.clientWidth, toCover) * pixelRatioOf(host);
  }
}
