import type { PropertyValues } from '@lit/reactive-element';
import { CldError, type GalleryItem, type HeaderSource } from '@cld-elements/core';
import { afterPaint } from '../../base/after-paint.js';
import { CldElement } from '../../base/cld-element.js';
import { create } from '../../base/create.js';
import { emit } from '../../base/events.js';
import { list } from '../../base/list-property.js';
import { declareProperties, flag, number, object, text } from '../../base/properties.js';
import { ServerLink } from '../../controllers/server-link.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { readSetting } from '../../controllers/settings.js';
import { refreshAll } from '../../base/page.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { Collection, type Member, type PageLoader } from './collection.js';
import { galleryStyles } from './gallery.styles.js';
import type { Lightbox } from './lightbox.js';
import { iconButton, label } from './media.js';
import type { Slideshow } from './slideshow.js';
import { Stage } from './stage.js';
import { galleryStrings } from './strings.js';
import { Tiles } from './tiles.js';

const onDemand = () => import('./on-demand.js');

/**
 * Pictures and videos in a viewer or a grid, with a lightbox. It needs no dimensions, and holds only what is in view.
 *
 * @tag cld-gallery
 * @slot empty - In place of the words for an empty gallery.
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
 * @csspart strip - The row of thumbnails.
 * @csspart grid - The grid.
 * @csspart thumbnail - A thumbnail in either.
 * @csspart lightbox - The `<dialog>`.
 * @csspart status - The notice when it is empty or has failed.
 * @cssprop [--cld-gallery-ratio=3/2] - The shape of the stage.
 * @cssprop [--cld-gallery-tile-size=11rem] - The least width of a tile in the grid, which has at least three columns.
 * @cssprop [--cld-gallery-thumbnail-size=4rem] - The size of a thumbnail in the strip.
 * @cssprop [--cld-gallery-gap=0.5rem] - The space between thumbnails.
 * @cssstate loading - The first page is on its way.
 * @cssstate ready - The list is there.
 * @cssstate failed - A page of it could not be loaded.
 */
export class CldGallery extends LazyLoad(CldElement) {
  static override styles = galleryStyles;

  static {
    declareProperties(this, {
      ...{ cloudName: text, deliveryBase: text, server: text, headers: object, items: list, loadPage: object },
      ...{ src: text, tag: text, folder: text, resourceType: text },
      ...{ layout: text, index: number, loop: flag, slideshow: number, history: flag, label: text },
    });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  declare deliveryBase?: string | null;
  /** The base URL of the server package's routes. Set here on the gallery, it also lists `tag`. */
  declare server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  declare headers?: HeaderSource | null;
  /** Public IDs, URLs, objects or API results. The attribute takes JSON, or IDs between spaces. */
  declare items?: readonly GalleryItem[] | null;
  /** A function that gives the items page by page: `(cursor, signal) => ({ items, nextCursor })`. */
  declare loadPage?: PageLoader | null;
  /** A URL that gives the items as JSON, page by page. */
  declare src?: string | null;
  /** Shows the assets that have this tag. */
  declare tag?: string | null;
  /** Shows the assets in this folder, through the server. */
  declare folder?: string | null;
  /** What `tag` lists: `image` by default, or `video`. */
  declare resourceType?: 'image' | 'video' | null;
  /** `viewer` by default, or `grid`. */
  declare layout?: 'viewer' | 'grid' | null;
  /** The current item, from 0. */
  declare index: number;
  /** Goes from the last item to the first. */
  declare loop?: boolean;
  /** Moves on by itself after this many seconds. Under reduced motion it starts paused. */
  declare slideshow?: number | null;
  /** Lets the Back button close the lightbox. */
  declare history?: boolean;
  /** The gallery's name, for screen readers. */
  declare label?: string | null;

  /**
   * The pictures inside take their settings from the gallery.
   * @internal
   */
  readonly providesSettings = true;

  readonly #refresh = (): void => this.requestUpdate();
  readonly #step = (by: number): void => void this.#move(by);
  readonly #more = (): void => void this.#collection.more();
  readonly #stage = new Stage(this.#step);
  readonly #strip = new Tiles(true, (index) => this.#go(index), this.#more);
  readonly #grid = new Tiles(false, (index) => (this.#go(index), void this.openLightbox()), this.#more);
  readonly #enlarge = iconButton('enlarge', 'M14 4h6v6m0-6l-6 6m-4 10H4v-6m0 6l6-6', () => this.openLightbox());
  readonly #message = create('slot', { role: 'status' });
  readonly #retry = create('button', {
    onclick: () => ((this.#collection.error = undefined), this.#more(), this.#refresh()),
  });
  readonly #status = create('div', { part: 'status' }, this.#message, this.#retry);
  readonly #frame = create('div', { className: 'frame', role: 'group' });
  readonly #childWatcher = new MutationObserver(() => this.items || this.refresh());
  readonly #server = new ServerLink(this, () => {
    this.#collection.cancel();
    this.#collection.error = undefined;
    this.requestUpdate();
  });
  #collection = new Collection([], this.#refresh);
  #source: unknown[] = [];
  /** After a step, only the stage is brought up to date until the new item has been painted. */
  #hurried = false;
  #lightbox?: Lightbox;
  #slideshow?: Slideshow;

  constructor() {
    super();
    this.index = 0;
    this.#stage.element.tabIndex = 0;
    this.#stage.tools.append(this.#enlarge);
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** How many items there are so far. */
  get length(): number {
    return this.#collection.members.length;
  }

  get #at(): number {
    return Math.max(0, Math.min(Math.floor(this.index) || 0, this.length - 1));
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
    this.#source = [];
    for (const view of [this.#stage, this.#strip, this.#grid]) view.clear();
    this.requestUpdate();
  }

  /** Shows the current item in the lightbox. */
  async openLightbox(): Promise<void> {
    const module = await onDemand().catch(() => undefined);
    if (!module)
      return emit(this, 'cld-error', {
        code: 'network',
        message: 'Could not load the lightbox. Check the connection.',
      });
    if (!this.isConnected) return;
    const onClose = (): void => (this.#refresh(), this.#grid.reveal(true));
    (this.#lightbox ??= new module.Lightbox(this.renderRoot as ShadowRoot, { step: this.#step, onClose })).open(
      this.history,
      this.#stage.current,
    );
    this.requestUpdate();
  }

  #neighbour(by: number): number | undefined {
    const { length } = this;
    const { complete } = this.#collection;
    const index = this.#at + by;
    if (index >= 0 && (index < length || !complete)) return index;
    return this.loop && complete && length > 1 ? (index + length) % length : undefined;
  }

  async #move(by: number): Promise<void> {
    if (this.isConnected) this.performUpdate();
    if (this.#at + by >= this.length && !this.#collection.complete) await this.#collection.more();
    this.#hurried = true;
    afterPaint(() => ((this.#hurried = false), this.#refresh()));
    this.#go(this.#neighbour(by) ?? this.#at);
  }

  #go(wanted: number): void {
    const index = Math.max(0, Math.min(wanted, this.length - 1));
    if (index === this.#at) return;
    this.index = index;
    emit(this, 'cld-change', { index });
  }

  #onKey(event: KeyboardEvent): void {
    const path = event.composedPath() as Element[];
    const tiles = [this.#grid, this.#strip].find(({ element }) => path.includes(element));
    const [forward, row] = [this.matches(':dir(rtl)') ? -1 : 1, tiles === this.#grid ? tiles.columns : 0];
    const by = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: row,
      ArrowUp: -row,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    if (!by || event.defaultPrevented || event.altKey || event.metaKey || path[0]?.matches('input, select')) return;
    event.preventDefault();
    for (const stage of [this.#stage, this.#lightbox?.stage]) stage?.fade();
    // The focus moves among tiles at once.
    this.#hurried = false;
    if (!tiles && by * by === 1) this.#step(by);
    else this.#go((tiles ? Number(path[0]?.getAttribute('value')) : this.#at) + by);
    this.performUpdate();
    tiles?.reveal(true);
  }

  #updateCollection(): void {
    const { items, loadPage, src, tag, folder, resourceType } = this;
    const settings = (['cloudName', 'deliveryBase', 'server'] as const).map((name) => readSetting(this, name));
    const source = [items, loadPage, src, tag, folder, resourceType, ...settings];
    if (this.#source.length && source.every((value, at) => value === this.#source[at])) return;
    // The pictures read their settings when they are made.
    if (settings.some((value, at) => value !== this.#source[at + 6])) this.refresh();
    this.#source = source;
    this.#collection.cancel();
    const remote = !items && (loadPage || src || tag || folder);
    const members: readonly Member[] =
      items ?? (remote ? [] : [...this.querySelectorAll(':scope > :is(cld-image, cld-video)')]);
    const valid = Array.isArray(members);
    const loader = remote
      ? (cursor: string | undefined, signal: AbortSignal) =>
          onDemand().then((module) => module.loadPage(this, this.#server.headers, cursor, signal))
      : undefined;
    this.#collection = new Collection(valid ? members : [], this.#refresh, loader);
    if (!valid) this.#collection.error = new CldError('invalid-option', 'items must be a list or valid JSON.');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#childWatcher.observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: ['public-id', 'src', 'version', 'alt', 'data-caption'],
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#childWatcher.disconnect();
    this.#lightbox?.close();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('headers')) refreshAll();
    this.#updateCollection();
    const { members, complete, error } = this.#collection;
    const t = translator(languageOf(this), galleryStrings);
    const [index, previous, next] = [this.#at, this.#neighbour(-1), this.#neighbour(1)];
    const scene = { members, complete, t, index, previous, next, hurried: this.#hurried };
    const [stage, isGrid, active] = [this.#stage, this.layout === 'grid', this.near && this.isConnected];
    const isEmpty = !members.length && (complete || !!error);

    const parts = isEmpty ? [] : isGrid ? [this.#grid.element] : [stage.element, stage.caption, this.#strip.element];
    if (this.#frame.firstChild !== (parts[0] ?? this.#status)) this.#frame.replaceChildren(...parts, this.#status);
    if (!this.hasUpdated) this.renderRoot.prepend(this.#frame);
    this.#frame.ariaLabel = this.label || t('gallery');
    label(this.#enlarge, t('galleryEnlarge'));
    this.#status.hidden = !(error || isEmpty || (isGrid && !members.length));
    this.#message.name = isEmpty && !error ? 'empty' : 'none';
    this.#message.textContent = error ? t('galleryFailed') : isEmpty ? t('galleryEmpty') : '';
    Object.assign(this.#retry, { hidden: !error || complete, textContent: t('galleryRetry') });

    for (const view of [stage, this.#strip, this.#grid]) {
      if (!active || isEmpty || (view === this.#grid) !== isGrid) view.clear();
      else if (view === stage || !this.#hurried) view.show(scene);
    }
    if (this.#lightbox?.isOpen) this.#lightbox.show(scene);
    this.#slideshow?.update(scene, Number(this.slideshow), active && !isGrid && !this.#lightbox?.isOpen);
    if (active && this.slideshow && !this.#slideshow) {
      // Without that code, the gallery is still there to be moved by hand.
      onDemand().then(
        ({ Slideshow }) => ((this.#slideshow ??= new Slideshow(stage, this.#step, this.#refresh)), this.#refresh()),
        Boolean,
      );
    }

    if (!active) this.#collection.cancel();
    else if (Number(this.index ?? 0) + 3 > members.length) this.#more();
    if (error) this.fail(error);
    else this.setState(!this.near ? 'idle' : members.length || complete ? 'ready' : 'loading');
  }
}
