/** Pages one below the other in a view. Lengths are in pixels. */
export interface ColumnOptions {
  /** Width over height, for each page. */
  ratios: number[];
  viewWidth: number;
  /** Give it to fit a whole page into the view, and not only its width. */
  viewHeight?: number;
  zoom: number;
  /** Around and between the pages. */
  gap: number;
  /** Further room below each page. */
  captionHeight: number;
}

export interface PageBox {
  top: number;
  width: number;
  height: number;
}

export interface PageColumn {
  boxes: PageBox[];
  width: number;
  height: number;
}

const narrowest = 16;

export function pageColumn(options: ColumnOptions): PageColumn {
  const { ratios, viewWidth, viewHeight = Infinity, zoom, gap, captionHeight } = options;
  const boxes: PageBox[] = [];
  let top = gap;
  let widest = 0;
  for (const ratio of ratios) {
    const room = Math.min(viewWidth - 2 * gap, (viewHeight - 2 * gap) * ratio);
    const width = Math.max(narrowest, Math.floor(room * zoom));
    const height = Math.round(width / ratio);
    boxes.push({ top, width, height });
    top += height + captionHeight + gap;
    widest = Math.max(widest, width);
  }
  return { boxes, width: widest + 2 * gap, height: top };
}

/** The index of the page at a height in the column, or of the one just above it. */
export const pageIndexAt = (boxes: PageBox[], y: number): number =>
  Math.max(
    0,
    boxes.findLastIndex(({ top }) => top <= y),
  );
