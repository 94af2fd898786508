import { shortcutKey } from '../../base/keys.js';
import type { Tiles } from './tiles.js';

/** What a key asks for. */
export interface KeyMove {
  /** How many items. */
  by: number;
  /** With the focus on a tile: the tiles, and the index of that one. */
  tiles?: Tiles;
  from?: number;
}

/** Nothing, for a key that is not the gallery's. */
export function moveFor(event: KeyboardEvent, gallery: Element, allTiles?: Tiles): KeyMove | undefined {
  const tiles = event.composedPath().some((target) => target === allTiles?.element) ? allTiles : undefined;
  const forward = gallery.matches(':dir(rtl)') ? -1 : 1;
  // Outside a grid, Up and Down are left to the page.
  const rowLength = tiles?.rowLength ?? 0;
  const distances: Record<string, number> = {
    ArrowRight: forward,
    ArrowLeft: -forward,
    ArrowDown: rowLength,
    ArrowUp: -rowLength,
    End: Infinity,
    Home: -Infinity,
  };
  const by = distances[shortcutKey(event)];
  return by ? { by, tiles, from: tiles?.indexOf(event) } : undefined;
}
