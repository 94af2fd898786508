import { shortcutKey } from '../../base/keys.js';
import type { TileView } from './tile-set.js';

/** What a key asks for. */
export interface KeyMove {
  /** How many items. */
  by: number;
  /** With the focus on a tile: the tiles, and the index of that one. */
  view?: TileView;
  from?: number;
}

/** Nothing, for a key that is not the gallery's. Outside the tiles, Up and Down are left to the page. */
export function moveFor(event: KeyboardEvent, gallery: Element, tileView?: TileView): KeyMove | undefined {
  const path = event.composedPath();
  const view = path.some((target) => target === tileView?.element) ? tileView : undefined;
  const from = view && Number((path[0] as Element).getAttribute('value'));
  const key = shortcutKey(event);
  const forward = gallery.matches(':dir(rtl)') ? -1 : 1;
  const distances: Record<string, number> = {
    ArrowRight: forward,
    ArrowLeft: -forward,
    End: Infinity,
    Home: -Infinity,
  };
  const by = view?.distanceFor(key, from ?? 0) ?? distances[key];
  return by === undefined ? undefined : { by, view, from };
}
