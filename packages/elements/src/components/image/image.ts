import type { PropertyValues } from '@lit/reactive-element';
import {
  CldError,
  planImage,
  shapeOf,
  srcsetOf,
  widthFor,
  type AccessibilityMode,
  type ImageOptions,
  type ImagePlan,
  type Plain,
  type VectorizeOptions,
  type Widths,
} from '@cld-elements/core';
import { afterPaint } from '../../base/after-paint.js';
import { AssetElement } from '../../base/asset-element.js';
import { emit } from '../../base/events.js';
import { declareProperties, flag, number, text, valuesOf } from '../../base/properties.js';
import { unloadImage } from '../../base/unload-image.js';
import { BoxSize } from '../../controllers/box-size.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { Placeholder } from '../../mixins/placeholder.js';
import { placeholderStyles } from '../../mixins/placeholder.styles.js';
import { giveHeadStart, headStart } from './head-start.js';
import { imageStyles } from './image.styles.js';
import type { Recovery } from './recovery.js';

const onDemand = () => import('./on-demand.js');

const imageProperties = {
  width: number,
  height: number,
  aspectRatio: text,
  crop: text,
  gravity: text,
  background: text,
  format: text,
  quality: text,
  widths: text,
  accessibility: text,
  vectorize: text,
};

/**
 * A responsive image. It measures its own box and downloads one fitting width, in the best format for the browser.
 *
 * @tag cld-image
 * @slot - `<cld-transformation>` steps, and optionally a server-rendered `<img>`, which is shown as it is.
 * @fires {CldLoadEvent} cld-load - The picture has loaded and is decoded.
 * @fires {CldErrorEvent} cld-error - The picture cannot be shown.
 * @csspart image - The `<img>`.
 * @csspart placeholder - What covers it while it loads.
 * @csspart status - The notice while it is being processed or has failed.
 * @csspart fallback - The fallback `<img>`.
 * @cssprop [--cld-placeholder-color=#8882] - The tint while loading.
 * @cssprop [--cld-fade-duration=0.3s] - How long the placeholder takes to fade.
 * @cssstate loading - The picture has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - It shows.
 * @cssstate failed - It cannot be shown.
 */
export class CldImage extends Placeholder(LazyLoad(AssetElement)) {
  static override styles = [imageStyles, placeholderStyles];
  static {
    declareProperties(this, {
      ...imageProperties,
      alt: text,
      sizes: text,
      priority: flag,
      fallback: text,
    });
  }

  /** What the picture shows, for those who cannot see it. Empty for decoration. */
  declare alt?: string | null;
  /** The width in CSS pixels, at most that of the container. Without it, the image fills its container's width. */
  declare width?: number | null;
  /** The height in CSS pixels. With `width`, it gives the shape to crop to. */
  declare height?: number | null;
  /** The shape to crop to and to hold while loading: `1.5`, `16:9` or `16/9`. */
  declare aspectRatio?: string | number | null;
  /** How the picture is brought to that shape: `fill` by default, or `fit`, `pad`, `thumb` or any other mode. */
  declare crop?: string | null;
  /** What a crop keeps: `auto`, `face`, or a compass point such as `north_east`. */
  declare gravity?: string | null;
  /** What fills the bars of a padding crop: a colour, `auto` or `gen_fill`. */
  declare background?: string | null;
  /** `auto` by default; a format such as `png`; or `none` to keep the original's. */
  declare format?: string | null;
  /** `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  declare quality?: string | number | null;
  /** Lets the browser choose from a `srcset` with these `sizes`, instead of measuring the box. */
  declare sizes?: string | null;
  /** The widths to choose from: a list such as `400 800 1200`, or `step 200`. */
  declare widths?: Widths | null;
  /** Loads at once, and has lazy images wait for it for up to two seconds. For the largest picture in the first view. */
  declare priority?: boolean;
  /** Adapts the colours: `darkmode`, `brightmode`, `monochrome` or `colorblind`. */
  declare accessibility?: AccessibilityMode | null;
  /** Traces the picture to SVG, or to a raster with `format`. Takes options: `colors: 5; detail: 0.5`. */
  declare vectorize?: VectorizeOptions | string | boolean | null;
  /** A public ID or a URL to show when the picture fails. */
  declare fallback?: string | null;

  readonly #img = document.createElement('img');
  readonly #slot = document.createElement('slot');
  readonly #size = new BoxSize(this);
  #options?: Plain<ImageOptions>;
  /** What has been requested: which picture, and how wide. */
  #picture = '';
  #width = 0;
  #naturalRatio = 0;
  #loadedUrl = '';
  /** A server-rendered child's URL, and the options that it stands for. */
  #adopted: [src?: string, options?: string] = [];
  #recovery?: Recovery;
  #endHeadStart?: () => void;

  readonly #hear = ({ target }: Event): unknown => (target === this.#img ? this.#settle() : this.requestUpdate());

  /** The URL that shows or is loading. */
  get currentSrc(): string {
    return this.#shown?.currentSrc ?? '';
  }

  get #shown(): HTMLImageElement | null {
    return this.#slot.hidden ? this.#img : this.querySelector('img');
  }

  /** @internal */
  protected override get near(): boolean {
    return this.priority || super.near;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.#img.part = 'image';
    root.append(this.#img, this.#slot);
    root.addEventListener('slotchange', this.#hear);
    return root;
  }

  protected override scheduleUpdate(): void | Promise<void> {
    // It forces layout, so it lets the images that came with it render first. Otherwise all are laid out twice.
    return this.priority ? Promise.resolve().then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override update(changed: PropertyValues): void {
    try {
      super.update(changed);
      if (this.isConnected) this.#render();
      else if (this.state !== 'ready') this.#request();
    } catch (error) {
      this.#request('', 'failed');
      this.fail(error);
    }
  }

  protected override updated(): void {
    if (this.error) this.#recover();
    if (this.state !== 'loading' && this.#endHeadStart) this.#endHeadStart = void afterPaint(this.#endHeadStart);
  }

  #render(): void {
    const img = this.#img;
    const options = (this.#options = this.assetOptions(valuesOf<ImageOptions>(this, imageProperties), onDemand));
    const child = this.#serverChild(options);
    // From far away only its shape matters, of which a bare public ID says nothing.
    const needsPlan = options && !child && (this.near || options.src || options.asset || options.transformation);
    const plan = needsPlan ? planImage(options) : undefined;
    const { width, height, crop } = options ?? this;
    const ownRatio = shapeOf(options ?? this)[1];
    // Until it is near, the host's own background is the tint, which spares thousands of images a layer each.
    const covered = this.near || this.placeholder;

    // Neither event bubbles, and capturing at the root hears a slotted child too.
    if (covered || child)
      for (const type of ['load', 'error']) this.renderRoot.addEventListener(type, this.#hear, true);
    img.alt = this.alt ?? '';
    this.#slot.hidden = !child;
    img.hidden = !!child;
    setHostStyle(
      this,
      `aspect-ratio:${ownRatio ?? (child ? 'auto' : plan?.ratio || this.#naturalRatio || 1.5)};` +
        (covered || child ? '' : 'background:var(--cld-placeholder-color,#8882);') +
        `--_fit:${/^(fit|limit)$/.test(crop ?? '') ? 'contain' : 'cover'};` +
        (width ? `width:${width}px;height:fit-content;flex:none` : height ? `height:${height}px` : ''),
    );

    if (child) {
      if (this.#picture !== child.src) this.#request(child.src, 'loading');
      if (child.complete && this.state === 'loading') this.#settle();
    } else if (plan && this.near) this.#load(plan);
    else this.#request();

    if (child || this.error || this.state === 'ready') this.hidePlaceholder();
    else if (covered) this.showPlaceholder(this.#picture ? plan?.placeholderUrl : undefined);
  }

  /** The child stands for the options that came with it. When they change and it does not, it is out of date. */
  #serverChild(options?: Plain<ImageOptions>): HTMLImageElement | false | null {
    const child = this.querySelector('img');
    if (!child) return child;
    const key = options && JSON.stringify({ ...options, cloudName: 0, deliveryBase: 0 });
    if (child.src !== this.#adopted[0] || !this.#adopted[1]) this.#adopted = [child.src, key];
    return (!key || key === this.#adopted[1]) && child;
  }

  #load({ widths, url, placeholderUrl, ratio = this.#naturalRatio }: ImagePlan): void {
    const { sizes, priority } = this;
    if (headStart && !(priority || this.#picture || this.loading === 'eager'))
      return void headStart.then(() => this.requestUpdate());
    const picture = [url(widths[0]), widths, sizes].join();
    let width = 1280;
    if (widths[0] && !sizes) {
      const box = this.#size.measure();
      // Layout is forced only for a priority image, which cannot wait for a frame; before a second download, when the
      // box may have just changed; and for a box that is taller than the picture, which needs more than its width.
      const again = this.#picture && (picture !== this.#picture || (box?.width ?? 0) * devicePixelRatio > this.#width);
      const fresh = again || (box ? box.height * ratio > box.width + 1 : priority);
      const covers = fresh && getComputedStyle(this).objectFit === 'cover' ? this.clientHeight * ratio * 0.9 : 0;
      width = Math.max(fresh ? this.clientWidth : (box?.width ?? 0), covers) * devicePixelRatio;
      if (!width) return;
    }
    width = widths[0] ? widthFor(width, widths) : 0;

    // A box that shrinks keeps the sharper picture that it has.
    if (picture !== this.#picture) {
      // All that can throw comes before the change of state, or a bad attribute would fail and load by turns.
      this.showPlaceholder(placeholderUrl);
      this.#request(picture, 'loading');
    } else if (width <= this.#width || this.error) return;
    this.#width = width;
    // In this order, because Safari downloads twice when src is set first. An empty srcset is set only to undo one,
    // since Chromium would hold the image wherever it is moved.
    Object.assign(this.#img, {
      fetchPriority: priority ? 'high' : 'auto',
      ...((sizes || this.#img.srcset) && { sizes: sizes ?? '', srcset: sizes ? srcsetOf(widths, url) : '' }),
      src: url(width || undefined),
    });
  }

  /** Turns to another picture, or with none cancels the download. */
  #request(picture = '', state: 'idle' | 'loading' | 'failed' = 'idle'): void {
    this.#recovery?.reset();
    if (this.#picture && (!picture || !this.#slot.hidden)) unloadImage(this.#img);
    if (picture && this.priority) this.#endHeadStart ??= giveHeadStart();
    this.#picture = picture;
    this.setState(state);
  }

  async #settle(): Promise<void> {
    const [img, picture] = [this.#shown, this.#picture];
    if (!img || !picture) return;
    if (!img.naturalWidth) return this.#recover(img);
    await img.decode().catch(Boolean);
    if (picture !== this.#picture || this.state === 'ready') return;
    this.#naturalRatio = img.naturalWidth / img.naturalHeight;
    this.setState('ready');
    emit(this, 'cld-load', { url: (this.#loadedUrl = img.currentSrc) });
  }

  /** Explaining, retrying and the notice load when first needed. Without them the browser shows the alt text. */
  #recover(img?: HTMLImageElement): void {
    const picture = this.#picture;
    onDemand().then(
      ({ Recovery }) => {
        this.#recovery ??= new Recovery(this, () => this.#options);
        if (img && picture === this.#picture) void this.#recovery.retry(img, this.#loadedUrl);
      },
      () => img && this.fail(new CldError('network', `Could not load ${img.src}. Check the connection.`)),
    );
  }
}
