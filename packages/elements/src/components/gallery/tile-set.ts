import { itemLists } from '../../controllers/item-lists.js';
import { keepFocus } from '../../controllers/keep-focus.js';
import type { Member } from './collection.js';
import type { Scene } from './scene.js';
import type { MemberReaders } from './tile-content.js';

/** Tiles in any arrangement, as the gallery works them. */
export interface TileView {
  readonly element: HTMLElement;
  readonly tiles: TileSet;
  show(scene: Scene): void;
  /** Lets go of the tiles, to be made again. */
  clear(): void;
  /** Brings the current tile into view, and gives it the focus. */
  focusCurrent(): void;
  /** How many items an arrow key leads from a tile. Nothing leaves Left and Right as they are, and the others to the page. */
  distanceFor(key: string, from: number): number | undefined;
}

export interface TileSetOptions extends MemberReaders {
  /** Marks the tile of the current item. */
  marksCurrent: boolean;
  fill(tile: HTMLButtonElement, member: Member, scene: Scene): void;
  onPick(index: number): void;
}

/** The buttons for a run of items. They are recycled by hand, within the frame that scrolls. */
export class TileSet {
  readonly element = document.createElement('div');

  readonly #made = new Map<number, { member: Member; steps: Scene['steps']; tile: HTMLButtonElement }>();
  /** The scene that the labels are from. Scrolling brings no new one. */
  #labelled?: Scene;

  constructor(private readonly options: TileSetOptions) {}

  at(index: number): HTMLButtonElement | undefined {
    return this.#made.get(index)?.tile;
  }

  clear(): void {
    this.element.replaceChildren();
    this.#made.clear();
  }

  /** Has exactly the tiles from `first` up to, but not including, `end`. */
  show(scene: Scene, { first, end }: { first: number; end: number }): void {
    const { describe } = this.options;
    // Items with the gallery's steps have other URLs than their own, and are signed as they come.
    itemLists.set(this.element.getRootNode(), () => (scene.steps ? [] : scene.members.map(describe)));
    const tabStop = scene.index >= first && scene.index < end ? scene.index : first;
    const recycle = (): void => this.#recycle(scene, first, end, tabStop);
    keepFocus(this.element, recycle, () => this.at(tabStop), { preventScroll: true });
  }

  #recycle(scene: Scene, first: number, end: number, tabStop: number): void {
    const { members, index: current, t } = scene;
    const { isSameMember, describe, marksCurrent } = this.options;
    for (const [index, { member, steps, tile }] of this.#made) {
      if (index >= first && index < end && steps === scene.steps && isSameMember(member, members[index])) continue;
      tile.remove();
      this.#made.delete(index);
    }
    // Backwards, so that a new tile goes in before its successor and none that stays is moved.
    for (let index = end - 1; index >= first; index--) {
      const member = members[index] as Member;
      const tile = this.at(index) ?? this.#insert(member, index, scene);
      if (scene !== this.#labelled || !tile.ariaLabel) {
        const { alt, caption } = describe(member);
        tile.ariaLabel = alt || caption || t('galleryItem', { number: index + 1 });
      }
      tile.ariaCurrent = marksCurrent && index === current ? 'true' : null;
      tile.tabIndex = index === tabStop ? 0 : -1;
    }
    this.#labelled = scene;
  }

  #insert(member: Member, index: number, scene: Scene): HTMLButtonElement {
    const tile = document.createElement('button');
    tile.part = 'thumbnail';
    tile.value = `${index}`;
    tile.addEventListener('click', () => this.options.onPick(index));
    this.options.fill(tile, member, scene);
    this.element.insertBefore(tile, this.at(index + 1) ?? null);
    this.#made.set(index, { member: this.options.snapshotOf(member), steps: scene.steps, tile });
    return tile;
  }
}
