import { tileWindow, type TileView as Measures } from '@cld-elements/core';
import { marginOptions } from '../../base/margin-options.js';
import type { Scene } from './scene.js';
import { fillTile, type MemberReaders } from './tile-content.js';
import { TileSet, type TileView } from './tile-set.js';

export interface TileHooks extends MemberReaders {
  onPick(index: number): void;
  /** The last tile is near. */
  onEnd(): void;
}

/** A grid scrolls with the page. A strip, of pictures or of dots, scrolls by itself. */
type Kind = 'grid' | 'strip' | 'dots';

/**
 * Square thumbnails, of which only those near the viewport exist. Two spacers stand for the rest, and one coming into
 * view is the sign to move on. That works in any scrolling container, with no listener on it.
 */
export class Tiles implements TileView {
  readonly tiles: TileSet;

  readonly #isStrip: boolean;
  readonly #before = document.createElement('div');
  readonly #after = document.createElement('div');
  /** What is watched for a change of width. */
  readonly #gauge: HTMLElement;
  #observers: (IntersectionObserver | ResizeObserver)[] = [];
  #scene?: Scene;
  /** From one tile to the next, once that has been measured. */
  #pitch = 0;
  #columns = 1;
  /** A grid runs down the page, and so does a strip at the side. */
  #isVertical = false;

  constructor(
    readonly element: HTMLElement,
    kind: Kind,
    private readonly hooks: TileHooks,
  ) {
    this.#isStrip = kind !== 'grid';
    this.tiles = new TileSet({
      ...hooks,
      marksCurrent: this.#isStrip,
      fill(tile, member, { steps }) {
        if (kind !== 'dots') fillTile(tile, { member, steps }, hooks);
      },
    });
    this.tiles.element.className = 'tiles';
    this.element.replaceChildren(this.#before, this.tiles.element, this.#after);
    // A grid grows with the tiles that are made in answer to a change, and an empty box in it does not.
    this.#gauge = this.#isStrip ? this.element : this.element.appendChild(document.createElement('div'));
  }

  show(scene: Scene): void {
    const hasMoved = scene.index !== this.#scene?.index;
    this.#scene = scene;
    if (this.#observers.length === 0) this.#watch();
    this.#fill();
    if (hasMoved && this.#isStrip) this.#centreStrip();
  }

  clear(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.tiles.clear();
    this.#scene = undefined;
  }

  focusCurrent(): void {
    if (!this.#scene) return;
    const { index } = this.#scene;
    if (this.#isStrip) this.#centreStrip();
    else this.#fill(this.tiles.at(index) ? undefined : index);
    const tile = this.tiles.at(index);
    tile?.focus({ preventScroll: true });
    tile?.scrollIntoView({ block: 'nearest' });
  }

  distanceFor(key: string): number | undefined {
    return this.#isVertical ? { ArrowUp: -this.#columns, ArrowDown: this.#columns }[key] : undefined;
  }

  #watch(): void {
    const onChange = (): void => {
      // A strip that was hidden could not be measured, nor scrolled to its current tile. One that has turned has lost it.
      const wasUnmeasured = this.#pitch === 0;
      const wasVertical = this.#isVertical;
      this.#fill();
      if (this.#isStrip && (wasUnmeasured || wasVertical !== this.#isVertical)) this.#centreStrip();
    };
    const spacers = new IntersectionObserver(onChange, marginOptions(this.#isStrip ? '200px' : '200px 0px'));
    spacers.observe(this.#before);
    spacers.observe(this.#after);
    const size = new ResizeObserver(onChange);
    // The border box, which does not change with the scroll bar that more tiles bring.
    size.observe(this.#gauge, { box: 'border-box' });
    this.#observers = [spacers, size];
  }

  #centreStrip(): void {
    const { element } = this;
    const middle = ((this.#scene?.index ?? 0) + 0.5) * this.#pitch;
    const offset = middle - element.clientWidth / 2;
    if (this.#isVertical) element.scrollTop = middle - element.clientHeight / 2;
    else element.scrollLeft = element.matches(':dir(rtl)') ? -offset : offset;
    this.#fill();
  }

  #measure(count: number): Measures {
    const { element } = this;
    const { gridTemplateColumns, gridAutoColumns, gridAutoRows, gridAutoFlow, rowGap } = getComputedStyle(
      this.tiles.element,
    );
    const gap = parseFloat(rowGap) || 0;
    this.#isVertical = gridAutoFlow !== 'column';
    if (!this.#isStrip) {
      const columns = gridTemplateColumns.split(' ').length;
      const pitch = parseFloat(gridTemplateColumns) + gap;
      return { count, columns, pitch, start: -element.getBoundingClientRect().top, extent: innerHeight };
    }
    const line = { count, columns: 1, pitch: parseFloat(this.#isVertical ? gridAutoRows : gridAutoColumns) + gap };
    if (this.#isVertical) return { ...line, start: element.scrollTop, extent: element.clientHeight };
    return { ...line, start: Math.abs(element.scrollLeft), extent: element.clientWidth };
  }

  /** Makes the tiles near the view, or those around an index that the view is about to jump to. */
  #fill(around?: number): void {
    const scene = this.#scene;
    if (!scene || !this.element.clientWidth) return;
    const view = this.#measure(scene.members.length);
    this.#pitch = view.pitch;
    this.#columns = view.columns;
    if (around !== undefined) view.start = (around / view.columns) * view.pitch - view.extent / 2;
    const range = tileWindow(view);
    this.#space(this.#before, range.spaceBefore);
    this.#space(this.#after, range.spaceAfter);
    this.tiles.show(scene, range);
    if (range.reachesEnd) this.hooks.onEnd();
  }

  #space({ style }: HTMLElement, length: number): void {
    style.width = this.#isVertical ? '100%' : `${length}px`;
    style.height = this.#isVertical ? `${length}px` : '';
  }
}
