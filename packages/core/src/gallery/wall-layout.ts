// Whole pictures in justified rows or in masonry columns. Lengths are whole pixels, from the wall's top and its start.
import { clamp } from '../clamp.js';

export interface WallBox {
  x: number;
  y: number;
  width: number;
  height: number;
  /** No shape that is still unknown can move it within its section. */
  isFinal: boolean;
}

export interface WallOptions {
  kind: 'justified' | 'masonry';
  /** Width over height of each picture, or nothing while that is unknown. */
  ratios: readonly (number | undefined)[];
  width: number;
  gap: number;
  /** The height to aim at for a row, or the least width of a column. */
  size: number;
  /** The indexes at which the layout starts afresh, in order. What follows one does not depend on what is before it. */
  seams?: readonly number[];
  /** No more pictures will be added. */
  isComplete?: boolean;
}

export interface WallLayout {
  /** Their tops never decrease. */
  boxes: WallBox[];
  height: number;
}

interface Section {
  start: number;
  end: number;
  top: number;
}

const guessedRatio = 1.5;

/** A sliver gets a box that can still be seen and pressed. */
const shapeAt = ({ ratios }: WallOptions, index: number): number => clamp(ratios[index] ?? guessedRatio, 0.25, 8);

/** Adds a section's boxes, and returns where the next one begins. */
function addColumns(boxes: WallBox[], options: WallOptions, { start, end, top }: Section): number {
  const { width, gap, size } = options;
  // Two columns, even on a phone.
  const count = Math.max(2, Math.floor((width + gap) / (size + gap)));
  const pitch = (width + gap) / count;
  const bottoms = Array<number>(count).fill(top);
  let isFinal = true;
  for (let index = start; index < end; index++) {
    const y = Math.min(...bottoms);
    const column = bottoms.indexOf(y);
    const x = Math.round(column * pitch);
    const across = Math.round((column + 1) * pitch - gap) - x;
    const height = Math.round(across / shapeAt(options, index));
    isFinal &&= options.ratios[index] !== undefined;
    boxes.push({ x, y, width: across, height, isFinal });
    bottoms[column] = y + height + gap;
  }
  return Math.max(...bottoms);
}

interface Row {
  start: number;
  end: number;
  /** The sum of its ratios. */
  length: number;
  isFull: boolean;
}

/** A row ends when another picture of a usual shape would make it too low. That needs no look at the next one. */
function rowsOf(options: WallOptions, { start, end }: Section): Row[] {
  const room = options.width / options.size;
  const rows: Row[] = [];
  for (let index = start; index < end; index++) {
    if (rows.at(-1)?.isFull !== false) rows.push({ start: index, end: index, length: 0, isFull: false });
    const row = rows.at(-1) as Row;
    row.end++;
    row.length += shapeAt(options, index);
    row.isFull = row.length + guessedRatio / 2 >= room && row.length >= room / 2;
  }
  return rows;
}

/** Before a seam, a short last row would leave a hole, so it joins the row above. */
function closed(rows: Row[]): Row[] {
  const [before, last] = rows.length > 1 ? rows.slice(-2) : [undefined, rows[0]];
  if (!last || last.isFull) return rows;
  if (!before) return [{ ...last, isFull: true }];
  return [...rows.slice(0, -2), { ...before, end: last.end, length: before.length + last.length }];
}

function addRows(boxes: WallBox[], options: WallOptions, section: Section): number {
  const { ratios, width, gap, size, isComplete } = options;
  const hasSeam = section.end < ratios.length;
  const rows = hasSeam ? closed(rowsOf(options, section)) : rowsOf(options, section);
  let known = section.start;
  while (known < section.end && ratios[known] !== undefined) known++;

  let y = section.top;
  for (const [at, { start, end, length, isFull }] of rows.entries()) {
    const fitting = (width - gap * (end - start - 1)) / length;
    const exact = isFull ? fitting : Math.min(size, fitting);
    const height = Math.round(exact);
    const mayBeJoined = hasSeam && at >= rows.length - 3;
    const isFinal = known >= (mayBeJoined ? section.end : end) && (isFull || Boolean(isComplete));
    let edge = 0;
    for (let index = start; index < end; index++) {
      const x = Math.round(edge);
      edge += shapeAt(options, index) * exact;
      boxes.push({ x, y, width: Math.round(edge) - x, height, isFinal });
      edge += gap;
    }
    y += height + gap;
  }
  return y;
}

export function layOutWall(options: WallOptions): WallLayout {
  const add = options.kind === 'masonry' ? addColumns : addRows;
  const boxes: WallBox[] = [];
  let top = 0;
  for (const end of [...(options.seams ?? []), options.ratios.length]) {
    top = add(boxes, options, { start: boxes.length, end, top });
  }
  return { boxes, height: Math.max(0, top - options.gap) };
}
