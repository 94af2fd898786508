import { clamp } from '../clamp.js';

/** Equal tiles in rows, of which a stretch is in view. A strip has one tile in each row. Lengths are in pixels. */
export interface TileView {
  count: number;
  columns: number;
  /** From the start of one row to the start of the next. */
  pitch: number;
  /** Where the view begins, from the start of the first row. */
  start: number;
  extent: number;
}

export interface TileWindow {
  /** The tiles to make: from `first` up to, but not including, `end`. */
  first: number;
  end: number;
  /** The room that the rows before and after them would take. */
  spaceBefore: number;
  spaceAfter: number;
  /** The last row is near, so it is time for another page. */
  reachesEnd: boolean;
}

/** How far beyond the view tiles are kept. */
const margin = 500;

/** Which tiles are near enough to the view to exist. */
export function tileWindow({ count, columns, pitch, start, extent }: TileView): TileWindow {
  const rows = Math.ceil(count / columns);
  const farEdge = start + extent + margin;
  const firstRow = clamp(Math.floor((start - margin) / pitch), 0, rows);
  const endRow = clamp(Math.floor(farEdge / pitch) + 1, 0, rows);
  return {
    first: firstRow * columns,
    end: Math.min(count, endRow * columns),
    spaceBefore: firstRow * pitch,
    spaceAfter: (rows - endRow) * pitch,
    reachesEnd: farEdge > (rows - 1) * pitch,
  };
}
