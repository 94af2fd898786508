import sharp, { type Blend } from 'sharp';
import type { Color } from './color.js';
import { assertAffordable, rawInput, toRaster, toSharp, type Point, type Raster, type Size } from './raster.js';

export interface Placed extends Point {
  raster: Raster;
  blend?: Blend;
}

/** sharp refuses a layer that is larger than its canvas, so the overhang is cut off first. */
async function clipped({ raster, x, y, blend }: Placed, canvas: Size): Promise<Placed[]> {
  const left = Math.max(0, -x);
  const top = Math.max(0, -y);
  const width = Math.min(raster.width, canvas.width - x) - left;
  const height = Math.min(raster.height, canvas.height - y) - top;
  if (width <= 0 || height <= 0) return [];
  const isWhole = width === raster.width && height === raster.height;
  const visible = isWhole ? raster : await toRaster(toSharp(raster).extract({ left, top, width, height }));
  return [{ raster: visible, x: x + left, y: y + top, blend }];
}

/** Paints the parts in order on a canvas of one colour. */
export async function compose(canvas: Size, background: Color, parts: Placed[]): Promise<Raster> {
  assertAffordable(canvas);
  const visible = (await Promise.all(parts.map((part) => clipped(part, canvas)))).flat();
  const create = { width: canvas.width, height: canvas.height, channels: 4, background } as const;
  const layers = visible.map(({ raster, x, y, blend = 'over' }) => ({
    input: raster.data,
    ...rawInput(raster),
    left: x,
    top: y,
    blend,
  }));
  return toRaster(sharp({ create }).composite(layers));
}

/** Repeats a tile over a canvas, from its top left corner. */
export function tiled(tile: Raster, { width, height }: Size): Raster {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) {
    const start = (y % tile.height) * tile.width * 4;
    data.fill(tile.data.subarray(start, start + tile.width * 4), y * width * 4, (y + 1) * width * 4);
  }
  return { data, width, height };
}
