import { shortcutKey } from '../../base/keys.js';

export interface KeyContext {
  isRtl: boolean;
  /** How many items Up and Down move by, or 0 where those keys are left to the page. */
  rowLength: number;
}

/** How many items a key moves by. It is 0 for one that is not the gallery's. */
export function distanceFor(event: KeyboardEvent, { isRtl, rowLength }: KeyContext): number {
  const forward = isRtl ? -1 : 1;
  const distances: Record<string, number> = {
    ArrowRight: forward,
    ArrowLeft: -forward,
    ArrowDown: rowLength,
    ArrowUp: -rowLength,
    End: Infinity,
    Home: -Infinity,
  };
  return distances[shortcutKey(event)] ?? 0;
}
