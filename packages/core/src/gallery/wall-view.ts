// Finding one's way on a wall of pictures.
import type { WallBox } from './wall-layout.js';

/** No neighbour is further off in the list than this, on the widest screen. */
const reach = 60;

/** The first box whose top is at or below a line. */
function firstFrom(boxes: readonly WallBox[], line: number): number {
  let low = 0;
  let high = boxes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((boxes[middle] as WallBox).y < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The run of boxes that holds all that reach between two lines: from `first` up to, but not including, `end`. */
export function boxesBetween(boxes: readonly WallBox[], top: number, bottom: number): { first: number; end: number } {
  const end = firstFrom(boxes, bottom);
  const below = firstFrom(boxes, top);
  const from = Math.max(0, below - reach);
  const tall = boxes.slice(from, below).findIndex(({ y, height }) => y + height > top);
  return { first: Math.min(end, tall < 0 ? below : from + tall), end };
}

export type WallDirection = 'up' | 'down' | 'back' | 'forth';

/** The box that is seen next to one, or that one itself at an edge. */
export function boxBeside(boxes: readonly WallBox[], index: number, direction: WallDirection): number {
  const own = boxes[index];
  if (!own) return index;
  const isVertical = direction === 'up' || direction === 'down';
  const sign = direction === 'up' || direction === 'back' ? -1 : 1;
  const along = ({ x, y, width, height }: WallBox): [number, number] => (isVertical ? [y, y + height] : [x, x + width]);
  const middle = ({ x, y, width, height }: WallBox): number => (isVertical ? x + width / 2 : y + height / 2);
  const [ownStart, ownEnd] = along(own);

  let best = { index, distance: Infinity };
  for (let other = Math.max(0, index - reach); other < Math.min(boxes.length, index + reach); other++) {
    const box = boxes[other] as WallBox;
    const [start, end] = along(box);
    const space = sign > 0 ? start - ownEnd : ownStart - end;
    const half = (isVertical ? box.width : box.height) / 2;
    const aside = Math.max(0, Math.abs(middle(box) - middle(own)) - half);
    // A box that is in line with this one beats a nearer one that is not.
    const distance = space + aside * 2;
    if (space >= 0 && distance < best.distance) best = { index: other, distance };
  }
  return best.index;
}
