import type { PropertyValues } from '@lit/reactive-element';
import {
  planImage,
  type AccessibilityMode,
  type AssetRecord,
  type HeaderSource,
  type ImageOptions,
  type ImagePlan,
  type Plain,
  type Steps,
  type UrlGenAsset,
  type VectorizeOptions,
  type Widths,
} from '@cld-elements/core';
import { CldReactiveElement } from '../../base/cld-reactive-element.js';
import { flag, inheritedFlag, keyword, side, unlessAuto } from '../../base/converters.js';
import { effectNames } from '../../base/effect-names.js';
import { pick, property } from '../../base/property.js';
import { shellRootOf } from '../../base/shell.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { pixelSides, setHostStyle } from '../../controllers/host-style.js';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Needs } from '../../controllers/signing/needs.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { PlaceholderBox } from '../../mixins/placeholder-box.js';
import { placeholderStyles } from '../../mixins/placeholder.styles.js';
import { checkForeignAttributes, stepReader } from '../transformation/step-reader.js';
import { defaultRatio, imageBox } from './image-box.js';
import { imageStyles } from './image.styles.js';
import type { Notice } from './notice.js';
import { Picture } from './picture.js';
import type { ServerPicture } from './server-picture.js';

const noticeCode = new OnDemand('the notice of an image', () => import('./notice.js'));
const serverCode = new OnDemand('the code for a picture from a server', () => import('./server-picture.js'));

/** The properties that go into the URL, beside those that name the asset. */
const urlOptions = [
  'aspectRatio',
  'crop',
  'gravity',
  'background',
  ...effectNames,
  'quality',
  'widths',
  'accessibility',
  'vectorize',
] as const;

export const ownOptionsOf = (image: CldImage): ImageOptions => ({
  ...pick(image, urlOptions),
  ...pixelSides(image),
  format: image.format || image.fetchFormat,
});

/** With no value it is `darkmode`, as in Cloudinary's own SDKs. */
function accessibilityMode(value: unknown): unknown {
  const word = keyword(value);
  if (!flag(word)) return undefined;
  return word === '' || `${word}` === 'true' ? 'darkmode' : word;
}

/**
 * A responsive image. It measures its own box and downloads one fitting width, in the best format for the browser.
 *
 * @tag cld-image
 * @role showsImage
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
export class CldImage extends PlaceholderBox(LazyLoad(CldReactiveElement)) {
  static override styles = [imageStyles, placeholderStyles];

  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** The base URL of the server package's routes. It signs the URLs of an `authenticated` image. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;
  /** The asset's public ID, as literal text and without a file extension. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** A Cloudinary URL, or any other URL to deliver through `fetch`. It beats `public-id`. */
  @property() src?: string | null;
  /** An Upload or Admin API result, or a url-gen asset. It beats `src`. */
  @property({ attribute: false }) asset?: AssetRecord | UrlGenAsset | null;
  /** The version that goes with `public-id`. */
  @property() version?: string | number | null;
  /** The delivery type that goes with `public-id`: `upload` by default, `private` or `authenticated`. */
  @property({ converter: keyword }) type?: string | null;
  /** A readable last segment for the URL, for search engines. */
  @property() suffix?: string | null;
  /** An access token, the value of `__cld_token__`. */
  @property() token?: string | null;
  /** Steps in URL syntax. The property also takes step objects and url-gen actions. */
  @property() transformation?: Steps;

  /** What the picture shows, for those who cannot see it. Empty for decoration. */
  @property() alt?: string | null;
  /** The width in CSS pixels, at most that of the container. Without it, the image fills its container's width. */
  @property({ converter: side }) width?: number | null;
  /** The height in CSS pixels. With `width`, it gives the shape to crop to. */
  @property({ converter: side }) height?: number | null;
  /** The shape to crop to and to hold while loading: `1.5`, `16:9` or `16/9`. */
  @property({ attribute: 'aspect-ratio', converter: unlessAuto }) aspectRatio?: string | number | null;
  /** How the picture is brought to that shape: `fill` by default, or `fit`, `pad`, `thumb` or any other mode. */
  @property({ converter: keyword }) crop?: string | null;
  /** What a crop keeps: `auto`, `face`, or a compass point such as `north_east`. */
  @property({ converter: keyword }) gravity?: string | null;
  /** What fills the bars of a padding crop: a colour, `auto` or `gen_fill`. */
  @property({ converter: keyword }) background?: string | null;
  /** `auto` by default; a format such as `png`; or `none` to keep the original's. */
  @property({ converter: keyword }) format?: string | null;
  /** Another name for `format`, as in Cloudinary's own SDKs. */
  @property({ attribute: 'fetch-format', converter: keyword }) fetchFormat?: string | null;
  /** `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** An effect with its arguments, such as `sepia` or `blur:300`. It and the next four apply after the crop. */
  @property() effect?: string | null;
  /** Degrees to rotate, or `hflip` or `vflip`. */
  @property({ converter: keyword }) angle?: string | number | null;
  /** Rounds the corners: pixels of the delivered picture, or `max`. */
  @property({ converter: keyword }) radius?: string | number | null;
  /** Such as `4px solid #f00`. */
  @property({ converter: keyword }) border?: string | null;
  /** 0 to 100. */
  @property() opacity?: string | number | null;
  /** Lets the browser choose from a `srcset` with these `sizes`, instead of measuring the box. */
  @property({ converter: unlessAuto }) sizes?: string | null;
  /** The widths to choose from: a list such as `400 800 1200`, or `step 200`. */
  @property() widths?: Widths | null;
  /** Loads at once, and has lazy images wait for it for up to two seconds. For the largest picture in the first view. */
  @property({ converter: flag }) priority?: boolean;
  /** Adapts the colours: `darkmode`, `brightmode`, `monochrome` or `colorblind`. With no value, `darkmode`. */
  @property({ converter: accessibilityMode }) accessibility?: AccessibilityMode | null;
  /** Traces the picture to SVG, or to a raster with `format`. Takes options: `colors: 5; detail: 0.5`. */
  @property({ converter: keyword }) vectorize?: VectorizeOptions | string | boolean | null;
  /** A public ID or a URL to show when the picture fails. */
  @property() fallback?: string | null;

  /**
   * Marks an image under any tag name.
   * @internal
   */
  readonly showsImage = true;

  readonly #source = new AssetSource(this, stepReader);
  readonly #picture = new Picture(this);
  #options?: Plain<ImageOptions>;
  #notice?: Notice;
  #server?: ServerPicture;
  /** The options that came with a server's `<img>`. */
  #firstOptions?: Plain<ImageOptions>;

  /** The URL that shows or is loading. */
  get currentSrc(): string {
    return this.#picture.currentSrc;
  }

  /** @internal */
  protected override get near(): boolean {
    return this.priority || super.near;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.#picture.appendTo(root);
    return root;
  }

  protected override scheduleUpdate(): void | Promise<void> {
    // It forces layout, so it lets the images that came with it render first. Otherwise all are laid out twice.
    return this.priority ? Promise.resolve().then(() => this.performUpdate()) : this.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    try {
      super.willUpdate(changed);
      if (this.isConnected) this.#show();
      else if (this.state !== 'ready') this.#showNothing();
    } catch (error) {
      this.#picture.clear();
      this.fail(error);
    }
    if (this.state === 'ready' || this.state === 'failed') this.hidePlaceholder();
  }

  protected override updated(): void {
    if (this.near) checkForeignAttributes(this);
    // Without that code, the browser shows the alt text.
    const module = this.state === 'failed' || this.state === 'processing' ? noticeCode.get(this) : undefined;
    if (module) this.#notice ??= new module.Notice(this);
    this.#notice?.update(this.#options);
  }

  #show(): void {
    const options = this.#source.read<ImageOptions>(ownOptionsOf(this));
    this.#options = options;
    const child = this.#serverChild(options);
    const shape = options && !child ? this.#planFor(options) : undefined;
    // A shell shows the picture until the code that takes it over is here.
    const keepsSent = options && !child && (this.#server?.keepsSent(options) ?? shellRootOf(this));
    this.#styleHost(shape, child);
    this.#picture.describe(this.alt ?? '');
    if (keepsSent) return;
    const plan = options && !child ? this.#signedPlan(options, shape) : undefined;

    if (child) {
      this.#picture.adopt(child);
      this.hidePlaceholder();
    } else if (plan && this.near) {
      this.#request(plan);
    } else {
      this.#showNothing();
      // Until it is near, the host's own background is the tint, which spares thousands of images a layer each.
      if (this.near || this.placeholder) this.showPlaceholder();
    }
  }

  /** The `<img>` that a server has put inside the element, unless it is out of date. */
  #serverChild(options: Plain<ImageOptions> | undefined): HTMLImageElement | undefined {
    const child = this.querySelector('img');
    if (!child && !shellRootOf(this)) return undefined;
    this.#firstOptions ??= options;
    const module = serverCode.get(this);
    if (module) this.#server ??= new module.ServerPicture(this, this.#picture, this.#firstOptions);
    return child && !this.#server?.isOutdated(child, options) ? child : undefined;
  }

  #request(plan: ImagePlan): void {
    const request = this.#picture.requestFor(plan);
    const isOnItsWay = request?.isNewPicture || this.state === 'loading' || this.state === 'processing';
    // A bad `placeholder` throws. That comes before any change of state, or the image would fail and load by turns.
    if (isOnItsWay) this.showPlaceholder(plan.placeholderUrl);
    else if (this.state === 'idle') this.showPlaceholder();
    if (request) this.#picture.send(request);
  }

  #showNothing(): void {
    this.#picture.clear();
    this.setState('idle');
  }

  /** The plan whose URLs work, which is the given one unless `server` has to sign them. */
  #signedPlan(options: Plain<ImageOptions>, plan: ImagePlan | undefined): ImagePlan | undefined {
    const needs = (each: Plain<ImageOptions>): Needs => ({ picture: planImage(each), placeholder: this.placeholder });
    const signed = this.#source.signed(options, needs, this.near);
    return signed === options ? plan : signed && planImage(signed);
  }

  /** From far away only the shape matters, of which a bare public ID says nothing. */
  #planFor(options: Plain<ImageOptions>): ImagePlan | undefined {
    const isWorthIt = this.near || options.src || options.asset || options.transformation || this.#firstOptions;
    return isWorthIt ? planImage(options) : undefined;
  }

  #styleHost(plan: ImagePlan | undefined, child: HTMLImageElement | undefined): void {
    const known = plan?.ratio || this.#picture.naturalRatio;
    const ratio = child ? 'auto' : known || `var(--_sent-shape,${defaultRatio})`;
    const isCovered = this.near || this.placeholder || child || this.#firstOptions;
    const tint = isCovered ? '' : 'background:var(--cld-placeholder-color,#8882);';
    setHostStyle(this, imageBox(this, this.#options ?? ownOptionsOf(this), { plan, ratio }) + tint);
  }
}
