import { borderColor } from './background.js';
import { parseColor, parseOptionColor, type Color } from './color.js';
import { assertOptionCount, levelOf, numberOf, type EffectCall } from './effect-call.js';
import { erased, reachedFromEdges, type Mask } from './mask.js';
import { Picture } from './picture.js';
import type { Raster } from './raster.js';

/** `tolerance` is a percentage of a channel's range. */
function near({ data }: Raster, { r, g, b }: Color, tolerance: number): Mask {
  const isClose = (index: number, level: number): boolean => Math.abs((data[index] ?? 0) - level) <= tolerance * 2.55;
  return (pixel) => isClose(pixel * 4, r) && isClose(pixel * 4 + 1, g) && isClose(pixel * 4 + 2, b);
}

/** `e_make_transparent[:tolerance]` clears the colour of `co_`, or else the plain background at the edges. */
export async function makeTransparent(call: EffectCall): Promise<Picture> {
  const { picture } = call.stage;
  const tolerance = levelOf(call, [0, 100, 10]);
  const color = call.values.text('co');
  const raster = await picture.pixels();
  const similar = near(raster, color ? await parseColor(color) : await borderColor(picture), tolerance);
  return Picture.of(erased(raster, color ? similar : reachedFromEdges(raster, similar)));
}

/** `e_trim[:tolerance[:color]]` cuts off the margins that are transparent, or of the colour of the edges. */
export async function trim(call: EffectCall): Promise<Picture> {
  assertOptionCount(call, 2);
  const { picture } = call.stage;
  const [tolerance, color] = call.options;
  const raster = await picture.pixels();
  const margin = color === undefined ? await borderColor(picture) : await parseOptionColor(color);
  const isMargin = near(raster, margin, numberOf(call, tolerance, [0, 100, 10]));
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (let pixel = 0; pixel < raster.width * raster.height; pixel++) {
    if (raster.data[pixel * 4 + 3] === 0 || isMargin(pixel)) continue;
    const x = pixel % raster.width;
    const y = Math.floor(pixel / raster.width);
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x + 1);
    box.bottom = y + 1;
  }
  if (box.right === 0) return picture;
  return picture.cropped({ x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top });
}

/** Stands in for segmentation: the background is the plain colour at the edges, and all outside a central ellipse. */
export async function guessBackground(picture: Picture): Promise<Mask> {
  const raster = await picture.pixels();
  const { width, height } = raster;
  const isPlain = reachedFromEdges(raster, near(raster, await borderColor(picture), 8));
  // Where the plain colour reaches the middle, it may be all that there is.
  const hasSubject = !isPlain(Math.floor(height / 2) * width + Math.floor(width / 2));
  return (pixel) => {
    const across = ((pixel % width) + 0.5) / width - 0.5;
    const down = (Math.floor(pixel / width) + 0.5) / height - 0.5;
    return Math.hypot(across, down) > 0.48 || (hasSubject && isPlain(pixel));
  };
}
