// The ways to move by tile, swipe and key. They load beside the first picture, which needs none of them, and load in turn
// what only some galleries have.
import type { ReactiveController } from 'lit';
import { addStyles } from '../../base/add-styles.js';
import { afterPaint } from '../../base/after-paint.js';
import { removeShell } from '../../base/remove-shell.js';
import { keptProperty } from '../../controllers/kept-state.js';
import { OnDemand } from '../../controllers/on-demand.js';
import { browsingStyles } from './browsing.styles.js';
import { fallBackOnCommas } from './comma-text.js';
import type { DeepLink } from './deep-link.js';
import type { CldGallery } from './gallery.js';
import { keepOldPicture } from './handover.js';
import type { HoverZoom } from './hover-zoom.js';
import { moveFor } from './keys.js';
import type { Lightbox } from './lightbox/lightbox.js';
import type { Scene } from './scene.js';
import type { Slides } from './slides.js';
import type { Slideshow } from './slideshow.js';
import type { Stage } from './stage.js';
import { Swipe } from './swipe.js';
import type { MemberReaders } from './tile-content.js';
import type { TileView } from './tile-set.js';
import { Tiles } from './tiles.js';

const lightboxCode = new OnDemand('the lightbox', () => import('./lightbox/lightbox.js'));
// Without any of these, the gallery still works: by hand, unmagnified, unlinked, or as a grid.
const slideshowCode = new OnDemand('the slideshow', () => import('./slideshow.js'));
const zoomCode = new OnDemand('the magnifier', () => import('./hover-zoom.js'));
const linkCode = new OnDemand('the code for links', () => import('./deep-link.js'));
const wallCode = new OnDemand('the layout', () => import('./wall/wall.js'));

export interface BrowsingHooks extends MemberReaders {
  /** Another stage, for the lightbox. */
  newStage(): Stage;
  /** Goes to an index at once. */
  go(index: number): void;
  /** The last tile is near. */
  onEnd(): void;
  /** Updates the gallery at once. */
  render(): void;
}

export class Browsing implements ReactiveController {
  lightbox?: Lightbox;
  slideshow?: Slideshow;
  /** From a key's step until its picture has been painted, the rest of the gallery waits for this. */
  painted?: Promise<void>;

  readonly #settleHandover: () => void;
  #zoom?: HoverZoom;
  #link?: DeepLink;
  #view?: TileView;
  /** The kind of tiles that the view is for. */
  #kind = '';
  #scene?: Scene;

  constructor(
    private readonly gallery: CldGallery,
    private readonly slides: Slides,
    private readonly hooks: BrowsingHooks,
  ) {
    gallery.addController(this);
    addStyles(gallery, browsingStyles);
    new Swipe(slides.element, slides.step);
    fallBackOnCommas(gallery);
    this.#settleHandover = keepOldPicture(slides);
    const kept = keptProperty(gallery, 'index');
    gallery.addEventListener('cld-change', () => {
      // A slideshow and a script also come this way.
      if (navigator.userActivation?.isActive) kept.keep();
    });
    // A spin's index is not the gallery's.
    gallery.renderRoot.addEventListener('cld-change', (event) => event.stopPropagation());
    gallery.addEventListener('keydown', (event) => this.#onKey(event));
    // A shell whose picture is taken over goes at once. This is for one whose picture is not, and for what is left of a grid's.
    for (const type of ['cld-load', 'cld-error']) gallery.addEventListener(type, () => removeShell(gallery.renderRoot));
  }

  hostUpdate(): void {
    const { gallery, slides, hooks } = this;
    if (gallery.slideshow) this.slideshow ??= slideshowCode.get(gallery)?.newSlideshow(gallery, slides);
    if (gallery.zoom === 'hover' && !this.#zoom) this.#zoom = zoomCode.get(gallery)?.newHoverZoom(gallery, slides);
    if (gallery.deepLink != null) this.#link ??= linkCode.get(gallery)?.newDeepLink(gallery, this, hooks);
  }

  /** Fills the grid or the strip, whichever was rendered, or lets go of the tiles. */
  show(scene: Scene, { hasTiles }: { hasTiles: boolean }): void {
    const { error, items, length, renderRoot } = this.gallery;
    // A framework sets `items` only as it hydrates, and a shell stands until then.
    const isEmptied = length === 0 && ((items && scene.complete) || this.#scene?.members.length);
    if (error || isEmptied) removeShell(renderRoot);
    this.#scene = scene;
    this.#settleHandover();

    this.#showTiles(scene, hasTiles ? renderRoot.querySelector('[part=grid], [part=strip]') : null);
    this.lightbox?.show(scene);
    this.slideshow?.schedule(hasTiles && this.#isViewer && !this.lightbox?.isOpen ? scene : undefined);
    this.#link?.follow(scene);
  }

  /** Lets go of the tiles, to be made again. */
  clear(): void {
    this.#view?.clear();
  }

  async openLightbox({ withHistory = this.gallery.history || this.#link?.isOn } = {}): Promise<void> {
    const { gallery } = this;
    const { Lightbox } = await lightboxCode.load();
    if (!gallery.isConnected) return;
    this.lightbox ??= new Lightbox(gallery, this.hooks.newStage(), {
      thumbnail: () => (this.#isViewer ? this.slides.current : this.#view?.tiles.at(this.#scene?.index ?? 0)),
      // The focus goes back to the tile from which it was opened, or to which it has moved.
      onClose: () => !this.#isViewer && this.#view?.focusCurrent(),
    });
    this.lightbox.open({ withHistory, from: this.slides.media });
    await gallery.updateComplete;
  }

  get #isViewer(): boolean {
    return (this.gallery.layout || 'viewer') === 'viewer';
  }

  get #wantedKind(): 'strip' | 'dots' | 'none' | 'grid' | 'justified' | 'masonry' {
    const { layout, thumbnails } = this.gallery;
    if (layout && layout !== 'viewer') return wallCode.hasFailed ? 'grid' : layout;
    return thumbnails === 'dots' || thumbnails === 'none' ? thumbnails : 'strip';
  }

  #showTiles(scene: Scene, box: HTMLElement | null): void {
    const kind = this.#wantedKind;
    const isOther = kind !== this.#kind || box !== this.#view?.element;
    if (isOther) this.clear();
    if (!box) return;
    if (isOther) {
      const hooks = { ...this.hooks, onPick: (index: number) => this.#onPick(index) };
      const isWall = kind === 'justified' || kind === 'masonry';
      box.replaceChildren();
      if (isWall) this.#view = wallCode.get(this.gallery)?.newWall(this.gallery, box, kind, hooks);
      else this.#view = kind === 'none' ? undefined : new Tiles(box, kind, hooks);
      this.#kind = kind;
    }
    // After a page has failed, a wall waits for no more.
    this.#view?.show(this.gallery.error ? { ...scene, complete: true } : scene);
  }

  #onPick(index: number): void {
    this.hooks.go(index);
    if (!this.#isViewer) void this.gallery.openLightbox();
  }

  /** Shows the neighbour, which has been decoded, and leaves the counter and all else to the next frame. */
  #stepInThisFrame(by: number): boolean {
    const scene = this.#scene;
    const index = by > 0 ? scene?.next : scene?.previous;
    if (!scene || index === undefined || index >= scene.members.length || this.gallery.isUpdatePending) return false;
    this.painted = new Promise((resolve) => {
      afterPaint(() => {
        this.painted = undefined;
        resolve();
      });
    });
    this.hooks.go(index);
    const left = by > 0 ? { previous: scene.index, next: scene.previous } : { next: scene.index, previous: scene.next };
    const slides = this.lightbox?.isOpen ? this.lightbox.slides : this.slides;
    slides.show({ ...scene, ...left, index, isHurried: true });
    return true;
  }

  #onKey(event: KeyboardEvent): void {
    const { gallery, slides, hooks } = this;
    const hasOthers = gallery.length > 1 || this.#scene?.complete === false;
    const move = hasOthers && moveFor(event, gallery, this.#view);
    if (!move) return;
    const { by, view, from = this.#scene?.index ?? 0 } = move;
    event.preventDefault();
    slides.fade();
    this.lightbox?.slides.fade();
    const isStep = !view && Math.abs(by) === 1;
    if (isStep && this.#stepInThisFrame(by)) return;
    if (isStep) slides.step(by);
    else hooks.go(from + by);
    hooks.render();
    view?.focusCurrent();
  }
}
