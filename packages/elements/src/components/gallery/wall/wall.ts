import type { ReactiveElement } from 'lit';
import {
  boxBeside,
  boxesBetween,
  clamp,
  layOutWall,
  type WallBox,
  type WallDirection,
  type WallOptions,
} from '@cld-elements/core';
import { addStyles } from '../../../base/add-styles.js';
import { marginOptions } from '../../../base/margin-options.js';
import { closest } from '../../../base/tree.js';
import type { Scene } from '../scene.js';
import { fillTile } from '../tile-content.js';
import { TileSet, type TileView } from '../tile-set.js';
import type { TileHooks } from '../tiles.js';
import { Shapes } from './shapes.js';
import { wallStyles } from './wall.styles.js';

type Kind = WallOptions['kind'];
type Range = { first: number; end: number };

/** How far beyond the view tiles are kept. */
const margin = 500;
/** After a jump, tiles are made over several frames, so that none of those is long. */
const mostNewTiles = 2;
/** Seams lie at multiples of this. Scrolling up into unknown shapes learns so many at a time. */
const seamPitch = 12;
/** A picture that takes longer keeps no others waiting, and is fitted into a usual shape. */
const patience = 4000;
const usualRatio = 1.5;

/** The whole picture, which loads wherever its tile is, since those after it may wait for its shape. */
const whole = { crop: null, aspectRatio: null, gravity: null, loading: 'eager' } as const;

const scrolls = (node: Element): boolean =>
  node.scrollHeight > node.clientHeight &&
  node !== document.body &&
  /auto|scroll/.test(getComputedStyle(node).overflowY);

/**
 * Whole pictures in justified rows or in masonry, of which only those near the viewport exist. A tile shows once no
 * unknown shape can move it. After a jump past unknown shapes, a seam parts what is in view from all that is before it.
 */
class Wall implements TileView {
  readonly tiles: TileSet;

  readonly #shapes: Shapes;
  readonly #wall = document.createElement('div');
  /** One of these coming into view is the sign to move on. */
  readonly #before = document.createElement('div');
  readonly #after = document.createElement('div');
  readonly #gauge = document.createElement('div');
  readonly #mirror = document.createElement('div');
  #observers: (IntersectionObserver | ResizeObserver)[] = [];
  #scene?: Scene;
  #boxes: WallBox[] = [];
  #height = 0;
  #seams: number[] = [];
  #measures = { width: 0, gap: 0, size: 0 };
  #isStale = true;
  #frame = 0;
  #timer?: ReturnType<typeof setTimeout>;
  /** The first tile whose shape is being waited for. */
  #awaited = -1;
  /** The tile that the keyboard has jumped to, which stays in view while its place is being found. */
  #pursued?: number;

  constructor(
    readonly element: HTMLElement,
    private readonly kind: Kind,
    private readonly hooks: TileHooks,
  ) {
    this.#shapes = new Shapes(hooks.describe);
    this.tiles = new TileSet({
      ...hooks,
      marksCurrent: false,
      fill: (tile, member, { steps }) => {
        fillTile(tile, { member, steps, properties: whole }, hooks);
        for (const type of ['cld-load', 'cld-error']) tile.addEventListener(type, () => this.#onSettled(tile));
      },
    });
    this.#wall.className = 'wall';
    this.#gauge.className = 'gauge';
    this.#mirror.className = 'mirror';
    this.#wall.append(this.#gauge, this.#mirror, this.#before, this.#after, this.tiles.element);
    element.replaceChildren(this.#wall);
  }

  show(scene: Scene): void {
    const isOtherList = this.#shapes.follow(scene);
    this.#isStale ||= isOtherList || scene.complete !== this.#scene?.complete;
    this.#scene = scene;
    if (this.#observers.length === 0) this.#watch();
    this.#fill();
  }

  clear(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    clearTimeout(this.#timer);
    this.#awaited = -1;
    this.#shapes.forgetList();
    this.tiles.clear();
    this.#scene = undefined;
  }

  focusCurrent(): void {
    const index = this.#scene?.index ?? -1;
    const box = this.#boxes[index];
    if (box && !this.tiles.at(index)) this.#showRange({ first: index, end: index + 1 });
    const tile = this.tiles.at(index);
    tile?.focus({ preventScroll: true });
    tile?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.#pursued = box?.isFinal === false ? index : undefined;
    this.#fill();
  }

  distanceFor(key: string, from: number): number | undefined {
    const [left, right] = this.element.matches(':dir(rtl)')
      ? (['forth', 'back'] as const)
      : (['back', 'forth'] as const);
    // Along justified rows, the list's own order is what is seen.
    const sideways = this.kind === 'masonry' && { ArrowLeft: left, ArrowRight: right };
    const directions: Record<string, WallDirection | undefined> = { ArrowUp: 'up', ArrowDown: 'down', ...sideways };
    const direction = directions[key];
    return direction && boxBeside(this.#boxes, from, direction) - from;
  }

  #watch(): void {
    const spacers = new IntersectionObserver(() => this.#fillSoon(), marginOptions('200px 0px'));
    spacers.observe(this.#before);
    spacers.observe(this.#after);
    // In the next frame, since a wall of another height may bring a scroll bar, and so another width.
    const size = new ResizeObserver(() => this.#fillSoon());
    size.observe(this.#gauge);
    // When the direction of the text changes, so does this.
    size.observe(this.#mirror);
    this.#observers = [spacers, size];
  }

  #fillSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#fill();
    });
  }

  #onSettled(tile: HTMLButtonElement): void {
    const img = tile.querySelector('.picture')?.shadowRoot?.querySelector('img');
    this.#learn(Number(tile.value), (img && img.naturalWidth / img.naturalHeight) || usualRatio);
  }

  #learn(index: number, ratio: number): void {
    if (!this.#scene || !this.#shapes.learn(index, ratio)) return;
    this.#isStale = true;
    this.#fillSoon();
  }

  #measure(): void {
    const { columnGap, rowGap } = getComputedStyle(this.#gauge);
    const width = this.#gauge.clientWidth;
    // A phone has room for about two pictures in a row.
    const size = Math.min(parseFloat(rowGap), this.kind === 'justified' ? width / 2.5 : Infinity);
    const measures = { width, gap: Math.round(parseFloat(columnGap)) || 0, size };
    this.#isStale ||= JSON.stringify(measures) !== JSON.stringify(this.#measures);
    this.#measures = measures;
  }

  /** Where the view begins, from the wall's top. */
  get #viewTop(): number {
    return -this.#wall.getBoundingClientRect().top;
  }

  get #nearRange(): Range {
    const top = this.#viewTop;
    return boxesBetween(this.#boxes, top - margin, top + innerHeight + margin);
  }

  #fill(): void {
    if (!this.#scene || !this.element.clientWidth) return;
    this.#measure();
    if (this.#isStale) this.#layOut();
    const { first, end } = this.#nearRange;
    const start = this.#moveSeams({ first, end });
    if (this.#isStale) this.#layOut();
    const near = this.#nearRange;
    this.#showRange({ first: Math.min(start, near.first), end: near.end });
    if (near.end === this.#boxes.length) this.hooks.onEnd();

    const pursued = this.tiles.at(this.#pursued ?? -1);
    if (pursued?.matches('.unplaced')) return;
    this.#pursued = undefined;
    pursued?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  /** Makes sure that the tiles in a range depend on no unknown shape outside it. Returns where that range must begin. */
  #moveSeams({ first, end }: Range): number {
    const seams = this.#seams.filter((seam) => seam < Math.min(this.#boxes.length, end + 3 * seamPitch));
    const sectionStart = seams.findLast((seam) => seam <= first) ?? 0;
    const unknown = this.#shapes.ratios.indexOf(undefined, sectionStart);
    const seam = first - (first % seamPitch);
    if (unknown >= 0 && unknown < seam && seam < this.#boxes.length) seams.push(seam);
    this.#isStale ||= seams.length !== this.#seams.length || seams.some((each) => !this.#seams.includes(each));
    this.#seams = seams.sort((a, b) => a - b);
    return unknown >= 0 && unknown < first ? Math.max(seam, unknown) : first;
  }

  /** The tile that the reader is looking at keeps its place on the screen. */
  #layOut(): void {
    const top = this.#viewTop;
    const { first, end } = boxesBetween(this.#boxes, top, top + innerHeight);
    const shown = this.#boxes.slice(first, end).findIndex(({ isFinal }) => isFinal);
    const anchor = this.#pursued ?? first + Math.max(0, shown);
    const before = this.#boxes[anchor];
    const { ratios } = this.#shapes;
    const seams = this.#seams.filter((seam) => seam < ratios.length);
    const { boxes, height } = layOutWall({
      kind: this.kind,
      ratios,
      seams,
      isComplete: this.#scene?.complete,
      ...this.#measures,
    });
    this.#boxes = boxes;
    this.#height = height;
    this.#isStale = false;
    this.#wall.style.height = `${height}px`;

    const after = boxes[anchor];
    // A wall that has become shorter may have moved the page already.
    const drift = before && after && top > 0 && first < end ? after.y - before.y - (this.#viewTop - top) : 0;
    if (drift) (closest(this.element, scrolls) ?? window).scrollBy({ top: drift, behavior: 'instant' });
  }

  #showRange({ first: nearFirst, end: nearEnd }: Range): void {
    const boxes = this.#boxes;
    const { ratios } = this.#shapes;
    // The last rows before a seam wait for one another.
    const seam = this.#seams.find((each) => each > nearEnd);
    const waits = seam !== undefined && !boxes[nearEnd - 1]?.isFinal;
    const { first, end } = this.#within({ first: nearFirst, end: waits ? seam : nearEnd });
    // Before anything is written, which would have the page laid out again for this.
    const top = this.#viewTop;
    const side = this.element.matches(':dir(rtl)') ? -1 : 1;
    this.tiles.show(this.#scene as Scene, { first, end });
    for (let index = first; index < end; index++) this.#place(index, side);

    this.#before.style.height = `${first > 0 ? clamp(top - margin, 0, this.#height) : 0}px`;
    const bottom = boxes[end]?.y ?? this.#height;
    this.#after.style.top = `${bottom}px`;
    this.#after.style.height = `${this.#height - bottom}px`;
    const unknown = ratios.indexOf(undefined, first);
    this.#await(unknown < end ? unknown : -1, end);
  }

  /** As much of a range as this frame has time for: what exists of it, and a few more tiles. */
  #within(wanted: Range): Range {
    const indexes = Array.from({ length: wanted.end - wanted.first }, (_, at) => wanted.first + at);
    const kept = indexes.filter((index) => this.tiles.at(index));
    const from = kept[0] ?? wanted.first;
    const to = (kept.at(-1) ?? from - 1) + 1;
    // Earlier tiles come first, since later ones may wait for their shapes.
    const first = Math.max(wanted.first, from - mostNewTiles);
    const end = Math.min(wanted.end, to + mostNewTiles - (from - first));
    if (first > wanted.first || end < wanted.end) this.#fillSoon();
    return { first, end };
  }

  #place(index: number, side: number): void {
    const tile = this.tiles.at(index);
    const { x, y, width, height, isFinal } = this.#boxes[index] as WallBox;
    if (!tile) return;
    tile.classList.toggle('unplaced', !isFinal);
    tile.style.translate = `${x * side}px ${y}px`;
    // Each size that it went through unseen could fetch another width.
    if (!isFinal && tile.style.width) return;
    tile.style.width = `${width}px`;
    tile.style.height = `${height}px`;
  }

  /** On a slow line all are late, which is no reason to give up on any. So only one that others wait for is given up. */
  #await(index: number, end: number): void {
    if (index === this.#awaited) return;
    this.#awaited = index;
    clearTimeout(this.#timer);
    const giveUp = (): void => {
      const holdsOthers = this.#shapes.ratios.slice(index, end).filter(Boolean).length * 2 >= end - index - 1;
      if (holdsOthers) this.#learn(index, usualRatio);
      else this.#timer = setTimeout(giveUp, patience);
    };
    if (index >= 0) this.#timer = setTimeout(giveUp, patience);
  }
}

export function newWall(gallery: ReactiveElement, box: HTMLElement, kind: Kind, hooks: TileHooks): TileView {
  addStyles(gallery, wallStyles);
  return new Wall(box, kind, hooks);
}
