import { tileWindow, type TileView, type TileWindow } from '@cld-elements/core';
import { marginOptions } from '../../base/margin-options.js';
import { itemLists } from '../../controllers/item-lists.js';
import { keepFocus } from '../../controllers/keep-focus.js';
import type { Member } from './collection.js';
import type { Scene } from './scene.js';
import { fillTile, type MemberReaders } from './tile-content.js';

export interface TileOptions extends MemberReaders {
  /** A grid scrolls with the page, and a strip sideways by itself. */
  kind: 'grid' | 'strip';
  onPick(index: number): void;
  /** The last tile is near. */
  onEnd(): void;
}

/**
 * Square thumbnails, of which only those near the viewport exist. Two spacers stand for the rest, and one coming into
 * view is the sign to move on. That works in any scrolling container, with no listener on it. Tiles are recycled by
 * hand, within the frame that scrolls.
 */
export class Tiles {
  /** How many tiles a row of the grid has. A strip has no rows. */
  rowLength = 0;

  readonly #isStrip: boolean;
  readonly #list = document.createElement('div');
  readonly #before = document.createElement('div');
  readonly #after = document.createElement('div');
  /** What is watched for a change of width. */
  readonly #gauge: HTMLElement;
  readonly #made = new Map<number, { member: Member; tile: HTMLButtonElement }>();
  #observers: (IntersectionObserver | ResizeObserver)[] = [];
  #scene?: Scene;
  /** From one tile to the next, once that has been measured. */
  #pitch = 0;

  constructor(
    readonly element: HTMLElement,
    private readonly options: TileOptions,
  ) {
    this.#isStrip = options.kind === 'strip';
    this.#list.className = 'tiles';
    this.element.append(this.#before, this.#list, this.#after);
    // A grid grows with the tiles that are made in answer to a change, and an empty box in it does not.
    this.#gauge = this.#isStrip ? this.element : this.element.appendChild(document.createElement('div'));
  }

  show(scene: Scene): void {
    if (scene.isHurried) return;
    const hasMoved = scene.index !== this.#scene?.index;
    this.#scene = scene;
    if (this.#observers.length === 0) this.#watch();
    this.#fill();
    if (hasMoved && this.#isStrip) this.#centreStrip();
  }

  clear(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#list.replaceChildren();
    this.#made.clear();
    this.#scene = undefined;
  }

  /** The index of the tile that an event came from. */
  indexOf(event: Event): number {
    return Number((event.composedPath()[0] as Element).getAttribute('value'));
  }

  /** Brings the current tile into view, and gives it the focus. */
  focusCurrent(): void {
    if (!this.#scene) return;
    const { index } = this.#scene;
    if (this.#isStrip) this.#centreStrip();
    else this.#fill(this.#made.has(index) ? undefined : index);
    const tile = this.#made.get(index)?.tile;
    tile?.focus({ preventScroll: true });
    tile?.scrollIntoView({ block: 'nearest' });
  }

  #watch(): void {
    const onChange = (): void => {
      // A strip that was hidden could not be measured, nor scrolled to its current tile.
      const wasUnmeasured = this.#pitch === 0;
      this.#fill();
      if (wasUnmeasured && this.#isStrip) this.#centreStrip();
    };
    const spacers = new IntersectionObserver(onChange, marginOptions(this.#isStrip ? '0px 200px' : '200px 0px'));
    spacers.observe(this.#before);
    spacers.observe(this.#after);
    const size = new ResizeObserver(onChange);
    // The border box, which does not change with the scroll bar that more tiles bring.
    size.observe(this.#gauge, { box: 'border-box' });
    this.#observers = [spacers, size];
  }

  #centreStrip(): void {
    const { element } = this;
    const offset = ((this.#scene?.index ?? 0) + 0.5) * this.#pitch - element.clientWidth / 2;
    element.scrollLeft = element.matches(':dir(rtl)') ? -offset : offset;
    this.#fill();
  }

  #measure(count: number): TileView {
    const { element } = this;
    const { gridTemplateColumns, gridAutoColumns, rowGap } = getComputedStyle(this.#list);
    const gap = parseFloat(rowGap) || 0;
    if (this.#isStrip) {
      const pitch = parseFloat(gridAutoColumns) + gap;
      return { count, columns: 1, pitch, start: Math.abs(element.scrollLeft), extent: element.clientWidth };
    }
    const columns = gridTemplateColumns.split(' ').length;
    const pitch = parseFloat(gridTemplateColumns) + gap;
    return { count, columns, pitch, start: -element.getBoundingClientRect().top, extent: innerHeight };
  }

  /** Makes the tiles near the view, or those around an index that the view is about to jump to. */
  #fill(around?: number): void {
    const scene = this.#scene;
    if (!scene || !this.element.clientWidth) return;
    itemLists.set(this.element.getRootNode(), () => scene.members.map(this.options.describe));
    const view = this.#measure(scene.members.length);
    this.#pitch = view.pitch;
    this.rowLength = this.#isStrip ? 0 : view.columns;
    if (around !== undefined) view.start = (around / view.columns) * view.pitch - view.extent / 2;
    const range = tileWindow(view);
    const side = this.#isStrip ? 'width' : 'height';
    this.#before.style[side] = `${range.spaceBefore}px`;
    this.#after.style[side] = `${range.spaceAfter}px`;

    const tabStop = scene.index >= range.first && scene.index < range.end ? scene.index : range.first;
    const heir = (): HTMLElement | undefined => this.#made.get(tabStop)?.tile;
    keepFocus(this.#list, () => this.#recycle(scene, range, tabStop), heir, { preventScroll: true });
    if (range.reachesEnd) this.options.onEnd();
  }

  #recycle({ members, index: current, t }: Scene, { first, end }: TileWindow, tabStop: number): void {
    for (const [index, { member, tile }] of this.#made) {
      if (index >= first && index < end && this.options.isSameMember(member, members[index])) continue;
      tile.remove();
      this.#made.delete(index);
    }
    // Backwards, so that a new tile goes in before its successor and none that stays is moved.
    for (let index = end - 1; index >= first; index--) {
      const member = members[index] as Member;
      const tile = this.#made.get(index)?.tile ?? this.#insert(member, index);
      const { alt, caption } = this.options.describe(member);
      tile.ariaLabel = alt || caption || t('galleryItem', { number: index + 1 });
      tile.ariaCurrent = this.#isStrip && index === current ? 'true' : null;
      tile.tabIndex = index === tabStop ? 0 : -1;
    }
  }

  #insert(member: Member, index: number): HTMLButtonElement {
    const tile = document.createElement('button');
    tile.part = 'thumbnail';
    tile.value = `${index}`;
    tile.addEventListener('click', () => this.options.onPick(index));
    fillTile(tile, member, this.options);
    this.#list.insertBefore(tile, this.#made.get(index + 1)?.tile ?? null);
    this.#made.set(index, { member: this.options.snapshotOf(member), tile });
    return tile;
  }
}
