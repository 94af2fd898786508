import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  fail,
  planImage,
  readItem,
  resolveSrc,
  shapeOf,
  sortItems,
  widthFor,
  type GalleryItem,
  type GalleryObject,
  type ImageOptions,
  type Plain,
} from '@cld-elements/core';
import { position } from '../../base/amounts.js';
import { flagOnByDefault, unlessAuto } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import { shortcutKey } from '../../base/keys.js';
import { ListingElement } from '../../base/listing-element.js';
import { list } from '../../base/lists.js';
import { peek, property, state } from '../../base/property.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { Job } from '../../controllers/job.js';
import { Listing, type ListSource } from '../../controllers/listing.js';
import { translator } from '../../controllers/localizer.js';
import { deliverySettings } from '../../controllers/settings.js';
import { whenOnline } from '../../controllers/when-online.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { Frames, keyFrameCount, type Frame } from './frames.js';
import { IdleTurn } from './idle-turn.js';
import { spinStyles } from './spin.styles.js';
import { spinStrings } from './strings.js';
import { Turntable } from './turntable.js';
import { Widest } from './widest.js';

/** One for each half of a degree. */
const mostFrames = 720;

const turnIcon = 'M8 8l-4 4 4 4m8-8l4 4-4 4M4 12h16';

const wrapped = (value: number, count: number): number => ((value % count) + count) % count || 0;

/** A tag's list comes newest first, and frames are numbered. */
const readFrames = (items: readonly GalleryItem[], from: string): GalleryObject[] =>
  (from === 'tag' ? sortItems(items, 'public-id', readItem) : items).map(readItem);

/**
 * A 360° view of an object, from pictures that were taken all round it.
 *
 * @tag cld-spin
 * @role spins
 * @fires {CldChangeEvent} cld-change - The user has turned it to `detail.index`.
 * @fires {CldLoadEvent} cld-load - The first frame shows.
 * @fires {CldErrorEvent} cld-error - The list or a frame could not be loaded.
 * @csspart stage - What is dragged, and has the focus.
 * @csspart picture - The `<canvas>`.
 * @csspart hint - The words that show until it is touched.
 * @csspart status - The notice when it has failed.
 * @cssstate loading - The first frame is on its way.
 * @cssstate ready - It shows.
 * @cssstate failed - It cannot.
 */
export class CldSpin extends LazyLoad(ListingElement) {
  static override styles = spinStyles;

  /** The frames in order, up to 720: public IDs, URLs or API results. The attribute takes JSON, or IDs between spaces. */
  @property({ converter: list }) items?: readonly GalleryItem[] | string | null;
  /** Takes the pictures that have this tag, in the natural order of their IDs. */
  @property() tag?: string | null;
  /** The frame that shows, from 0. It wraps round. */
  @property({ converter: position }) index?: number | null = 0;
  /** Steps in URL syntax for every frame. */
  @property() transformation?: string | null;
  /** The shape of its box, which the frames are fitted into: `1:1` by default. */
  @property({ attribute: 'aspect-ratio', converter: unlessAuto }) aspectRatio?: string | number | null;
  /** On by default: it turns by itself until it is touched, unless the user prefers reduced motion. */
  @property({ converter: flagOnByDefault }) autoplay?: boolean = true;
  /** What it shows, for screen readers. */
  @property() label?: string | null;

  /** @internal */
  readonly spins = true;

  /**
   * From a gallery: the frames, their tag, or the child that has either.
   * @internal
   */
  @state() source?: readonly GalleryItem[] | string | Element;

  /**
   * It serves as a thumbnail, and loads one frame.
   * @internal
   */
  @state() isStill = false;

  /** The user has shown interest, so all frames are wanted. */
  @state() private isWanted = false;
  @state() private isTouched = false;

  readonly #listing = new Listing(this, { resourceType: 'image', read: readFrames });
  readonly #job = new Job();
  readonly #turntable = new Turntable(this, {
    turn: (share) => this.#turnByHand(share),
    onTouch: () => this.#onTouch(),
  });
  readonly #idleTurn = new IdleTurn(this, (share) => this.#turn(share));
  readonly #size = new Widest(this);
  #frames?: Frames;
  /** What the frames were planned from. */
  #inputs: unknown[] = [];
  /** The part of a frame by which it has turned beyond `index`. */
  #remainder = 0;
  /** The last index that it set itself. */
  #turnedTo?: number;
  #drawn?: HTMLImageElement;

  constructor() {
    super();
    for (const type of ['pointerenter', 'focusin']) {
      this.addEventListener(type, () => {
        this.isWanted = true;
      });
    }
    whenOnline(this, () => {
      if (this.error) this.#inputs = [];
    });
  }

  /** How many frames it has. */
  get length(): number {
    return this.#listing.entries.length;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // A page that turns it from a script needs every frame, as a user does.
    if (changed.has('index') && this.#frames && this.index !== this.#turnedTo) this.#onTouch();
    try {
      super.willUpdate(changed);
      setHostStyle(this, `aspect-ratio:${shapeOf({ aspectRatio: this.aspectRatio })[1] ?? 1}`);
      this.#listing.update({ ...this.#named, isNear: this.near });
      if (this.#listing.error) throw this.#listing.error;
      this.#load();
    } catch (error) {
      this.#stop();
      this.fail(error);
    }
    const turns = this.autoplay && !this.isTouched && !this.isStill && this.state === 'ready';
    const steps = this.#frames?.loadedCount === this.length ? this.length : Math.min(this.length, keyFrameCount);
    this.#idleTurn.run(turns ? steps : 0);
  }

  protected override render(): TemplateResult {
    const t = translator(this, spinStrings);
    const turntable = (event: PointerEvent): void => this.#turntable.handle(event);
    const degrees = Math.round((this.#current * 360) / this.length) || 0;
    const showsHint = this.state === 'ready' && !this.isTouched && !this.isStill && this.length > 1;
    return html`<div
        part="stage"
        role="slider"
        tabindex="0"
        aria-label=${this.label || t('spinLabel')}
        aria-valuemin="0"
        aria-valuemax="360"
        aria-valuenow=${degrees}
        aria-valuetext="${degrees}°"
        @focus=${this.#onTouch}
        @keydown=${this.#onKey}
        @pointerdown=${turntable}
        @pointermove=${turntable}
        @pointerup=${turntable}
        @pointercancel=${turntable}
      >
        <canvas part="picture"></canvas>
      </div>
      <span part="hint" aria-hidden="true" ?hidden=${!showsHint}>${icon(turnIcon)}${t('spinHint')}</span>
      <span part="status" role="status">${this.state === 'failed' && !this.isStill ? t('spinFailed') : nothing}</span>`;
  }

  protected override updated(): void {
    const image = this.#frames?.nearest(this.#current);
    const canvas = this.renderRoot.querySelector('canvas');
    if (!image || !canvas || image === this.#drawn) return;
    this.#drawn = image;
    // Setting its size also clears it, for a frame that is transparent.
    canvas.width = image.naturalWidth;
    canvas.height = image.naturalHeight;
    canvas.getContext('2d')?.drawImage(image, 0, 0);
  }

  get #current(): number {
    return wrapped(Math.round(this.index ?? 0), this.length);
  }

  get #named(): Omit<ListSource, 'isNear'> {
    const { source, items, tag } = this;
    // A gallery that lists through its server lists a spin's frames there too.
    const gallery = (this.getRootNode() as Partial<ShadowRoot>).host;
    const server = this.server || (source && gallery && (peek(gallery, 'server') as string | undefined));
    if (typeof source === 'string') return { tag: source, server };
    // A gallery has copied its child's attributes, and a framework may have set these as properties.
    if (source instanceof Element) {
      return { items: items ?? peek(source, 'items'), tag: tag ?? (peek(source, 'tag') as string), server };
    }
    return { items: source ?? items, tag, server };
  }

  #load(): void {
    const { entries, isLoading } = this.#listing;
    const width = this.near && this.isConnected ? this.#size.measure() : 0;
    if (!width || entries.length === 0) {
      this.#stop();
      if (width && !isLoading && this.#named.tag) fail('not-found', `No picture has the tag "${this.#named.tag}".`);
      return this.setState(isLoading ? 'loading' : 'idle');
    }
    if (entries.length > mostFrames) {
      fail('invalid-option', `A spin takes up to ${mostFrames} frames, not ${entries.length}.`);
    }
    const inputs = [entries, width, this.transformation, JSON.stringify(deliverySettings(this))];
    if (inputs.some((input, at) => input !== this.#inputs[at])) {
      this.#start(entries.map((entry) => this.#frameOf(entry, width)));
    }
    this.#inputs = inputs;
    const keyFrames = this.isStill ? 1 : keyFrameCount;
    this.#frames?.want(this.isWanted ? Infinity : keyFrames);
  }

  #frameOf({ publicId, src, asset, version, type, transformation }: GalleryObject, width: number): Frame {
    const named = { publicId, src: src && resolveSrc(src, this.baseURI), asset, version, type };
    const options = { ...deliverySettings(this), ...named, transformation: [transformation, this.transformation] };
    const plan = planImage(options as Plain<ImageOptions>);
    return { plan, url: plan.url(plan.widths.length > 0 ? widthFor(width, plan.widths) : undefined) };
  }

  /** What shows stays until the first of the new frames is there. */
  #start(frames: Frame[]): void {
    if (this.#inputs.length === 0) this.#job.rename('');
    if (!this.#job.rename(frames.map(({ url }) => url).join())) return;
    if (this.state !== 'ready') this.setState('loading');
    this.#frames = new Frames(this, frames, {
      first: this.#current,
      signal: this.#job.signal,
      onLoad: ({ currentSrc }) => {
        if (this.#frames?.loadedCount === 1) this.succeed(currentSrc);
        this.requestUpdate();
      },
      onFailure: (error, { isFatal }) => (isFatal ? this.fail(error) : emitError(this, error)),
    });
  }

  #stop(): void {
    this.#job.rename('');
    this.#frames = undefined;
    this.#drawn = undefined;
    this.#inputs = [];
  }

  #turn(share: number): void {
    const exact = this.#current + this.#remainder + share * this.length;
    this.#remainder = exact - Math.round(exact);
    this.index = wrapped(Math.round(exact), this.length);
    this.#turnedTo = this.index;
  }

  #turnByHand(share: number): void {
    const before = this.#current;
    this.#turn(share);
    if (this.#current !== before) emit(this, 'cld-change', { index: this.#current });
  }

  #onTouch(): void {
    this.isTouched = true;
    this.isWanted = true;
    this.#remainder = 0;
  }

  #onKey(event: KeyboardEvent): void {
    const step = 1 / this.length;
    const sharesByKey: Record<string, number | undefined> = {
      ArrowRight: step,
      ArrowLeft: -step,
      Home: -this.#current * step,
      End: (this.length - 1 - this.#current) * step,
    };
    const share = this.length > 1 ? sharesByKey[shortcutKey(event)] : undefined;
    if (share === undefined) return;
    event.preventDefault();
    this.#turntable.stop();
    this.#turnByHand(share);
  }
}
