import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { levelOf, type EffectCall } from './effect-call.js';
import { anchored, offsetOf, parseGravity, subjectRegion } from './gravity.js';
import { Picture } from './picture.js';
import { clamp, toRaster, toSharp, wholePixels, type Raster, type Region } from './raster.js';

export const blur = (raster: Raster, strength: number): Promise<Raster> =>
  toRaster(toSharp(raster).blur(0.6 + strength / 60));

export async function pixelate(raster: Raster, square: number): Promise<Raster> {
  const side = Math.round(square);
  const columns = Math.ceil(raster.width / side);
  const rows = Math.ceil(raster.height / side);
  const squares = await toRaster(toSharp(raster).resize(columns, rows, { fit: 'fill', kernel: 'linear' }));
  const enlarged = toSharp(squares).resize(columns * side, rows * side, { fit: 'fill', kernel: 'nearest' });
  return toRaster(enlarged.extract({ left: 0, top: 0, width: raster.width, height: raster.height }));
}

/** Replaces a rectangle, which must lie inside the picture, with what `change` makes of it. */
export async function patched(
  picture: Picture,
  region: Region,
  change: (part: Raster) => Raster | Promise<Raster>,
): Promise<Picture> {
  const raster = await picture.pixels();
  const { x, y, width, height } = region;
  const part = await change(await toRaster(toSharp(raster).extract({ left: x, top: y, width, height })));
  const data = Buffer.from(raster.data);
  for (let row = 0; row < height; row++) {
    part.data.copy(data, ((y + row) * raster.width + x) * 4, row * width * 4, (row + 1) * width * 4);
  }
  return Picture.of({ ...raster, data });
}

/** Beside these effects, a size and a position mark a region and resize nothing. */
export const marksRegion = (values: Values): boolean => /^(blur|pixelate)_region(:|$)/.test(values.text('e') ?? '');

async function markedRegion({ stage, values, name }: EffectCall): Promise<Region> {
  const { picture } = stage;
  const gravity = name.endsWith('_faces') ? undefined : parseGravity(values, 'north_west');
  const stray = ['c', 'ar', 'z', 'dpr'].find((key) => values.has(key));
  if (gravity && stray) throw notImplemented(`${stray}_${values.text(stray)} beside e_${name}`);
  if (gravity?.kind === 'point') throw notImplemented(`g_xy_center beside e_${name}`);
  if (gravity?.kind !== 'compass') {
    stage.approximate();
    return subjectRegion(picture);
  }
  const size = wholePixels({
    width: values.length('w', picture.width) ?? picture.width,
    height: values.length('h', picture.height) ?? picture.height,
  });
  const corner = anchored(picture, size, gravity.anchor, offsetOf(values, picture));
  const x = clamp(corner.x, 0, picture.width);
  const y = clamp(corner.y, 0, picture.height);
  const width = clamp(corner.x + size.width, 0, picture.width) - x;
  return { x, y, width, height: clamp(corner.y + size.height, 0, picture.height) - y };
}

/** `e_blur_region`, `e_pixelate_region`, and their forms for faces. */
export async function obscure(call: EffectCall): Promise<Picture> {
  const blurs = call.name.startsWith('blur');
  const level = levelOf(call, blurs ? [1, 2000, 100] : [1, 200, 20]);
  const region = await markedRegion(call);
  if (region.width === 0 || region.height === 0) return call.stage.picture;
  return patched(call.stage.picture, region, (part) => (blurs ? blur(part, level) : pixelate(part, level)));
}
