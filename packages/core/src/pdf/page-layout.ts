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

type Six = [number, number, number, number, number, number];

export interface Placement {
  page: [width: number, height: number];
  /** What lies within the margins. */
  area: [x: number, y: number, width: number, height: number];
  /** Takes the stored picture, as a unit square, to its upright place. */
  matrix: Six;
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
const turns: Six[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
];

/** Where a picture of this stored size and orientation goes on its page, in points. */
export function placeImage(
  storedWidth: number,
  storedHeight: number,
  orientation: number,
  layout: PageLayout,
): Placement {
  const [width, height] = orientation > 4 ? [storedHeight, storedWidth] : [storedWidth, storedHeight];
  const millimetres = layout.margin ?? 10;
  if (!(millimetres >= 0 && millimetres <= 50))
    fail('invalid-option', `margin must be from 0 to 50 millimetres, not "${millimetres}".`);
  const margin = (millimetres * 72) / 25.4;
  const [short, long] = lookUp<number[]>(sizes, 'page-size', layout.pageSize || 'a4');
  // Readers refuse a page over 200 inches.
  const natural = Math.min(0.75, 14_000 / Math.max(width, height));
  const page: Placement['page'] =
    short && long
      ? width > height
        ? [long, short]
        : [short, long]
      : [width * natural + 2 * margin, height * natural + 2 * margin];
  const [roomWidth, roomHeight] = [page[0] - 2 * margin, page[1] - 2 * margin];
  const scale = lookUp(
    { contain: Math.min, cover: Math.max },
    'fit',
    layout.fit || 'contain',
  )(roomWidth / width, roomHeight / height);
  const [across, up] = [width * scale, height * scale];
  const [a, b, c, d, e, f] = turns[orientation - 1] as Six;
  return {
    page,
    area: [margin, margin, roomWidth, roomHeight],
    matrix: [a * across, b * up, c * across, d * up, e * across + (page[0] - across) / 2, f * up + (page[1] - up) / 2],
  };
}
