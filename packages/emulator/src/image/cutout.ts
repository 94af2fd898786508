import { borderColor } from './background.js';
import { parseColor, type Color } from './color.js';
import { levelOf, type EffectCall } from './effect-call.js';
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
