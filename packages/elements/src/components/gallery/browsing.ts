// The ways to move by tile, swipe and key. They load beside the first picture, which needs none of them.
import { addStyles } from '../../base/add-styles.js';
import { removeShell } from '../../base/remove-shell.js';
import { browsingStyles } from './browsing.styles.js';
import { fallBackOnCommas } from './comma-text.js';
import type { CldGallery } from './gallery.js';
import { moveFor } from './keys.js';
import type { Scene } from './scene.js';
import type { Slides } from './slides.js';
import { Swipe } from './swipe.js';
import type { MemberReaders } from './tile-content.js';
import { Tiles } from './tiles.js';

export interface BrowsingHooks extends MemberReaders {
  /** Goes to an index at once. */
  go(index: number): void;
  /** The last tile is near. */
  onEnd(): void;
  /** A key is about to move the gallery. */
  onKey(): void;
  /** Updates the gallery at once. */
  render(): void;
}

export class Browsing {
  #tiles?: Tiles;
  #scene?: Scene;

  constructor(
    private readonly gallery: CldGallery,
    private readonly slides: Slides,
    private readonly hooks: BrowsingHooks,
  ) {
    addStyles(gallery, browsingStyles);
    new Swipe(slides.element, slides.step);
    fallBackOnCommas(gallery);
    gallery.addEventListener('keydown', (event) => this.#onKey(event));
    // A shell whose picture is taken over goes at once. This is for one whose picture is not, and for what is left of a grid's.
    for (const type of ['cld-load', 'cld-error']) gallery.addEventListener(type, () => removeShell(gallery.renderRoot));
  }

  /** Fills the grid or the strip, whichever was rendered, or lets go of the tiles. */
  show(scene: Scene, { hasTiles }: { hasTiles: boolean }): void {
    const { error, items, length, renderRoot } = this.gallery;
    // A framework sets `items` only as it hydrates, and a shell stands until then.
    const isEmptied = length === 0 && (items || this.#scene?.members.length);
    if (error || isEmptied) removeShell(renderRoot);
    this.#scene = scene;

    const box = renderRoot.querySelector<HTMLElement>('[part=grid], [part=strip]');
    if (!hasTiles || box !== this.#tiles?.element) this.clear();
    if (!hasTiles || !box) return;
    if (box !== this.#tiles?.element) {
      const kind = this.#isGrid ? 'grid' : 'strip';
      this.#tiles = new Tiles(box, { ...this.hooks, kind, onPick: (index) => this.#onPick(index) });
    }
    this.#tiles.show(scene);
  }

  /** Lets go of the tiles, to be made again. */
  clear(): void {
    this.#tiles?.clear();
  }

  /** Gives the focus back to the tile of a grid from which the lightbox was opened. */
  onLightboxClose(): void {
    if (this.#isGrid) this.#tiles?.focusCurrent();
  }

  get #isGrid(): boolean {
    return this.gallery.layout === 'grid';
  }

  #onPick(index: number): void {
    this.hooks.go(index);
    if (this.#isGrid) void this.gallery.openLightbox();
  }

  #onKey(event: KeyboardEvent): void {
    const { gallery, slides, hooks } = this;
    const hasOthers = gallery.length > 1 || this.#scene?.complete === false;
    const move = hasOthers && moveFor(event, gallery, this.#tiles);
    if (!move) return;
    const { by, tiles, from = this.#scene?.index ?? 0 } = move;
    event.preventDefault();
    slides.fade();
    hooks.onKey();
    if (!tiles && Math.abs(by) === 1) slides.step(by);
    else hooks.go(from + by);
    hooks.render();
    tiles?.focusCurrent();
  }
}
