import { fail } from '../error.js';
import { lookUp } from '../image/recipes.js';

export interface PageLayout {
  /** `a4` by default. Each page turns to suit its picture. `image` makes it the picture's own size, at 96 dpi. */
  pageSize?: 'a4' | 'a5' | 'a3' | 'letter' | 'legal' | 'image' | null;
  /** In millimetres: 10 by default. */
  margin?: number | null;
  /** `contain`, the default, shows all of a picture. `cover` fills the page and crops. */
  fit?: 'contain' | 'cover' | null;
}

type Matrix = [number, number, number, number, number, number];

export interface Placement {
  page: [width: number, height: number];
  /** What lies within the margins. */
  area: [x: number, y: number, width: number, height: number];
  /** Takes the stored picture, as a unit square, to its upright place. */
  matrix: Matrix;
}

const sizes = {
  a4: [595.28, 841.89],
  a5: [419.53, 595.28],
  a3: [841.89, 1190.55],
  letter: [612, 792],
  legal: [612, 1008],
  image: [],
};

/** For EXIF orientations 1 to 8, how the unit square is turned or mirrored onto itself. */
const turns: Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];

const scaleChoosers = { contain: Math.min, cover: Math.max };

/** The margin in points. */
function marginOf(layout: PageLayout): number {
  const millimetres = layout.margin ?? 10;
  if (!(millimetres >= 0 && millimetres <= 50)) {
    fail('invalid-option', `margin must be from 0 to 50 millimetres, not "${millimetres}".`);
  }
  return (millimetres * 72) / 25.4;
}

/** The page for an upright picture of this many pixels. */
function pageFor(width: number, height: number, layout: PageLayout): Placement['page'] {
  const [short, long] = lookUp<number[]>(sizes, 'page-size', layout.pageSize || 'a4');
  if (short && long) return width > height ? [long, short] : [short, long];
  // Readers refuse a page over 200 inches.
  const pointsPerPixel = Math.min(0.75, 14_000 / Math.max(width, height));
  const margins = 2 * marginOf(layout);
  return [width * pointsPerPixel + margins, height * pointsPerPixel + margins];
}

/** Where a picture of this stored size and orientation goes on its page, in points. */
export function placeImage(
  storedWidth: number,
  storedHeight: number,
  orientation: number,
  layout: PageLayout,
): Placement {
  const isSideways = orientation > 4;
  const width = isSideways ? storedHeight : storedWidth;
  const height = isSideways ? storedWidth : storedHeight;
  const margin = marginOf(layout);
  const [pageWidth, pageHeight] = pageFor(width, height, layout);
  const roomWidth = pageWidth - 2 * margin;
  const roomHeight = pageHeight - 2 * margin;

  const chooseScale = lookUp(scaleChoosers, 'fit', layout.fit || 'contain');
  const scale = chooseScale(roomWidth / width, roomHeight / height);
  const across = width * scale;
  const up = height * scale;
  const left = (pageWidth - across) / 2;
  const bottom = (pageHeight - up) / 2;
  // The letters are those of the PDF specification.
  const [a, b, c, d, e, f] = turns[orientation - 1] as Matrix;
  return {
    page: [pageWidth, pageHeight],
    area: [margin, margin, roomWidth, roomHeight],
    matrix: [a * across, b * up, c * across, d * up, e * across + left, f * up + bottom],
  };
}
