import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { clamp, type GalleryItem, type HeaderSource, type Widths } from '@cld-elements/core';
import { position, seconds } from '../../base/amounts.js';
import { CldElement } from '../../base/cld-element.js';
import { choice, flag, inheritedFlag, keyword } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { list } from '../../base/lists.js';
import { property } from '../../base/property.js';
import { shellIn } from '../../base/shell.js';
import { translator } from '../../controllers/localizer.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { shareSettings } from '../../controllers/settings.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import type { Browsing } from './browsing.js';
import type { PageLoader } from './collection.js';
import { galleryStyles } from './gallery.styles.js';
import { ItemSource } from './item-source.js';
import { describe, imageOf, isSameMember, lateMediaOf, snapshotOf } from './media.js';
import type { Scene } from './scene.js';
import { Slides } from './slides.js';
import { Stage } from './stage.js';
import { galleryStrings } from './strings.js';

const browsingCode = new OnDemand('the thumbnails', () => import('./browsing.js'));

/** The next page is fetched when fewer items than this are left. */
const lookAhead = 3;

/** What names a list on a server. `items` may only have grown, or be another colour of the same product. */
const listNames = ['src', 'tag', 'folder'];

const enlargeIcon = 'M14 4h6v6m0-6l-6 6m-4 10H4v-6m0 6l6-6';

/**
 * Pictures and videos in a viewer, a grid or a wall, with a lightbox. It needs no dimensions, and holds only what is in view.
 *
 * @tag cld-gallery
 * @slot empty - In place of the words for an empty gallery.
 * @slot actions - Buttons of your own in the lightbox, such as Download.
 * @fires {CldChangeEvent} cld-change - The user, the slideshow, `next()` or `previous()` moved to `detail.index`.
 * @fires {CldLoadEvent} cld-load - A picture in it has loaded.
 * @fires {CldErrorEvent} cld-error - The list, or one item, could not be loaded.
 * @csspart stage - Where the current item shows.
 * @csspart slide - One item on it.
 * @csspart caption - The current item's caption.
 * @csspart counter - Its number.
 * @csspart button - Every round button.
 * @csspart previous - The button that goes back.
 * @csspart next - The button that goes on.
 * @csspart slideshow - The button that pauses the slideshow.
 * @csspart enlarge - The button that opens the lightbox, which has `zoom`, `fullscreen` and `close`.
 * @csspart strip - The thumbnails or the dots of a viewer.
 * @csspart grid - The grid, the justified rows or the masonry.
 * @csspart thumbnail - A thumbnail in either.
 * @csspart lightbox - The `<dialog>`.
 * @csspart status - The notice when it is empty or has failed.
 * @cssprop [--cld-gallery-ratio=3/2] - The shape of the stage.
 * @cssprop [--cld-gallery-tile-size=11rem] - The least width of a tile in the grid, which has at least three columns. On a wall, the height of a row or the least width of a column: 15rem.
 * @cssprop [--cld-gallery-thumbnail-size=4rem] - The size of a thumbnail in the strip.
 * @cssprop [--cld-gallery-gap=0.5rem] - The space between thumbnails.
 * @cssprop [--cld-gallery-zoom=2.5] - How much `zoom="hover"` magnifies.
 * @cssstate loading - The first page is on its way.
 * @cssstate ready - The list is there.
 * @cssstate failed - A page of it could not be loaded.
 */
export class CldGallery extends LazyLoad(CldElement) {
  static override styles = galleryStyles;

  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** The base URL of the server package's routes. Set here on the gallery, it also lists `tag`. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** The widths to choose from for a picture that has no `widths` of its own. */
  @property({ attribute: 'image-widths' }) imageWidths?: Widths | null;
  /** The widths to choose from for a video that has no `widths` of its own. */
  @property({ attribute: 'video-widths' }) videoWidths?: Widths | null;
  /** The quality where nothing else names one: `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;
  /** Public IDs, URLs, objects or API results. The attribute takes JSON, or IDs between spaces. */
  @property({ converter: list }) items?: readonly GalleryItem[] | null;
  /** A function that gives the items page by page: `(cursor, signal) => ({ items, nextCursor })`. */
  @property({ attribute: false }) loadPage?: PageLoader | null;
  /** A URL that gives the items as JSON, page by page. */
  @property() src?: string | null;
  /** Shows the assets that have this tag. */
  @property() tag?: string | null;
  /** Shows the assets in this folder, through the server. */
  @property() folder?: string | null;
  /** What `tag` lists: `image` by default, or `video`. */
  @property({ attribute: 'resource-type', converter: choice('image', 'video') }) resourceType?:
    'image' | 'video' | null;
  /** `viewer` by default; `grid`, of squares; or `justified` or `masonry`, of whole pictures. */
  @property({ converter: choice('viewer', 'grid', 'justified', 'masonry') }) layout?:
    'viewer' | 'grid' | 'justified' | 'masonry' | null;
  /** Where a viewer has its thumbnails: `bottom` by default, `start`, `end`, `dots` or `none`. */
  @property({ converter: choice('bottom', 'start', 'end', 'dots', 'none') }) thumbnails?:
    'bottom' | 'start' | 'end' | 'dots' | 'none' | null;
  /** `hover` magnifies the picture under the pointer. A tap or Enter then opens the lightbox. */
  @property({ converter: choice('hover', 'none') }) zoom?: 'hover' | 'none' | null;
  /** Steps in URL syntax for every item, after its own. */
  @property() transformation?: string | null;
  /** Orders the items by `public-id`, `date` or a context field. `-date` is newest first. */
  @property() sort?: string | null;
  /** Keeps the lightbox's item in the URL's fragment, under this name, or else under the gallery's `id`. */
  @property({ attribute: 'deep-link' }) deepLink?: string | boolean | null;
  /** The current item, from 0. Another `src`, `tag` or `folder` starts at its first, unless this is set with it. */
  @property({ converter: position, hasChanged: () => true }) index = 0;
  /** Goes from the last item to the first. */
  @property({ converter: flag }) loop?: boolean;
  /** Moves on by itself after this many seconds. Under reduced motion it starts paused. */
  @property({ converter: seconds }) slideshow?: number | null;
  /** Lets the Back button close the lightbox. */
  @property({ converter: flag }) history?: boolean;
  /** The gallery's name, for screen readers. */
  @property() label?: string | null;

  /**
   * The pictures inside take their settings from the gallery.
   * @internal
   */
  readonly providesSettings = true;

  readonly #step = (by: number): Promise<void> => this.#move(by);
  readonly #items: ItemSource = new ItemSource(this);
  readonly #stage = new Stage(new Slides(this.#step));
  #browsing?: Browsing;

  /** How many items there are so far. */
  get length(): number {
    return this.#items.members.length;
  }

  /** Goes to the next item, after loading its page if need be. */
  next(): Promise<void> {
    return this.#move(1);
  }

  /** Goes to the previous item. */
  previous(): Promise<void> {
    return this.#move(-1);
  }

  /** Reads the items again, from the first page. */
  refresh(): void {
    this.#items.forget();
    this.#stage.slides.clear();
    this.#browsing?.clear();
    this.requestUpdate();
  }

  /** Shows the current item in the lightbox. */
  async openLightbox(): Promise<void> {
    try {
      await browsingCode.load();
      await this.#startBrowsing()?.openLightbox();
    } catch (error) {
      emitError(this, error);
    }
  }

  protected override scheduleUpdate(): void | Promise<void> {
    return this.#browsing?.painted?.then(() => this.performUpdate()) ?? this.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // First, since it restores the index in a clone of the page.
    const isWanted = this.#isActive || browsingCode.isLoaded || this.deepLink != null || shellIn(this.renderRoot);
    if (isWanted) this.#startBrowsing();
    try {
      super.willUpdate(changed);
      const isAnotherList = listNames.some((name) => changed.get(name));
      if (isAnotherList && !changed.has('index')) this.index = 0;
      // A viewer works without its thumbnails, and a grid is nothing else.
      if (this.#isGrid) browsingCode.require(this);
      this.#loadItems();
    } catch (error) {
      this.fail(error);
    }
  }

  protected override render(): TemplateResult {
    const scene = this.#scene();
    return html`<div
        class="frame ${this.#isGrid ? '' : this.thumbnails}"
        role="group"
        tabindex="-1"
        aria-label=${this.label || scene.t('gallery')}
      >
        ${this.#renderLayout(scene)}${this.#renderStatus(scene)}
      </div>
      ${this.#browsing?.lightbox?.render(scene)}`;
  }

  #renderLayout(scene: Scene): unknown {
    if (this.#isEmpty) return nothing;
    if (this.#isGrid) return html`<div part="grid"></div>`;
    const label = scene.t('galleryEnlarge');
    const enlarge = { name: 'enlarge', label, path: enlargeIcon, onClick: () => this.openLightbox() };
    const tools = [this.#browsing?.slideshow?.tool(scene), enlarge];
    return html`${this.#stage.render(scene, { tools, isTabStop: true })}
      <div part="strip"></div>`;
  }

  #renderStatus({ t, complete }: Scene): TemplateResult {
    const hasFailed = this.error !== undefined;
    const isEmpty = this.#isEmpty && !hasFailed;
    const awaitsGrid = this.#isGrid && (this.length === 0 || !browsingCode.isLoaded);
    return html`<div part="status" ?hidden=${!(hasFailed || isEmpty || awaitsGrid)}>
      <slot name=${isEmpty ? 'empty' : 'none'} role="status"
        >${hasFailed ? t('galleryFailed') : nothing}${isEmpty ? t('galleryEmpty') : nothing}</slot
      >
      <button ?hidden=${!hasFailed || complete} @click=${() => this.#items.retry()}>${t('galleryRetry')}</button>
    </div>`;
  }

  /** Slides and tiles are made to measure, so they are filled in once their boxes have been rendered. */
  protected override updated(changed: PropertyValues): void {
    shareSettings(this, changed);
    const scene = this.#scene();
    const shows = this.#isActive && !this.#isEmpty;
    this.#stage.slides.show(shows && !this.#isGrid ? scene : undefined);
    this.#browsing?.show(scene, { hasTiles: shows });
  }

  /** Any layout that is all tiles. */
  get #isGrid(): boolean {
    return (this.layout || 'viewer') !== 'viewer';
  }

  get #isActive(): boolean {
    return this.near && this.isConnected;
  }

  /** There is no item, and none is on its way. */
  get #isEmpty(): boolean {
    return this.length === 0 && (this.#items.complete || this.#items.error !== undefined);
  }

  /** `index`, brought into the list. */
  get #current(): number {
    return clamp(Math.floor(this.index) || 0, 0, this.length - 1);
  }

  #scene(): Scene {
    return {
      members: this.#items.members,
      complete: this.#items.complete,
      index: this.#current,
      previous: this.#neighbour(-1),
      next: this.#neighbour(1),
      steps: this.transformation,
      t: translator(this, galleryStrings),
    };
  }

  #loadItems(): void {
    const items = this.#items;
    items.update();
    if (!this.#isActive) items.cancel();
    else if (Number(this.index ?? 0) + lookAhead > this.length) void items.more();

    if (items.error) this.fail(items.error);
    else if (!this.near) this.setState('idle');
    else this.setState(this.length > 0 || items.complete ? 'ready' : 'loading');
  }

  #neighbour(by: number): number | undefined {
    const { length } = this;
    const { complete } = this.#items;
    const index = this.#current + by;
    if (index >= 0 && (index < length || !complete)) return index;
    return this.loop && complete && length > 1 ? (index + length) % length : undefined;
  }

  async #move(by: number): Promise<void> {
    // Items that were set just before are the ones to move in.
    if (this.isConnected) this.performUpdate();
    if (this.#current + by >= this.length && !this.#items.complete) await this.#items.more();
    this.#go(this.#neighbour(by) ?? this.#current);
  }

  #go(wanted: number): void {
    const index = clamp(wanted, 0, this.length - 1);
    if (index === this.#current) return;
    this.index = index;
    emit(this, 'cld-change', { index });
  }

  #startBrowsing(): Browsing | undefined {
    const module = browsingCode.get(this);
    if (!module) return undefined;
    this.#browsing ??= new module.Browsing(this, this.#stage.slides, {
      describe,
      imageOf,
      isSameMember,
      lateMediaOf,
      snapshotOf,
      newStage: () => new Stage(new Slides(this.#step)),
      go: (index) => this.#go(index),
      onEnd: () => this.#items.more(),
      render: () => this.performUpdate(),
    });
    return this.#browsing;
  }
}
