import type { Color } from './color.js';
import type { Raster, Size } from './raster.js';

/** Whether a pixel, counted in reading order, belongs to a shape. */
export type Mask = (pixel: number) => boolean;

/** The part of a mask that is connected to the edge of the picture. */
export function reachedFromEdges({ width, height }: Size, mask: Mask): Mask {
  const reached = new Uint8Array(width * height);
  const waiting: number[] = [];
  const visit = (x: number, y: number): void => {
    const pixel = y * width + x;
    if (x < 0 || y < 0 || x >= width || y >= height || reached[pixel] || !mask(pixel)) return;
    reached[pixel] = 1;
    waiting.push(pixel);
  };
  for (let x = 0; x < width; x++) for (const y of [0, height - 1]) visit(x, y);
  for (let y = 0; y < height; y++) for (const x of [0, width - 1]) visit(x, y);
  for (let pixel = waiting.pop(); pixel !== undefined; pixel = waiting.pop()) {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    visit(x - 1, y);
    visit(x + 1, y);
    visit(x, y - 1);
    visit(x, y + 1);
  }
  return (pixel) => reached[pixel] === 1;
}

/** The mask grown by `radius` pixels. Distances are summed from neighbour to neighbour, down and then back up. */
export function grown({ width, height }: Size, mask: Mask, radius: number): Mask {
  const distances = Float32Array.from({ length: width * height }, (_, pixel) => (mask(pixel) ? 0 : Infinity));
  const at = (x: number, y: number): number =>
    x < 0 || x >= width ? Infinity : (distances[y * width + x] ?? Infinity);
  const relax = (pixel: number, back: number): void => {
    const x = pixel % width;
    const y = Math.floor(pixel / width);
    const straight = Math.min(at(x + back, y), at(x, y + back)) + 1;
    const diagonal = Math.min(at(x - 1, y + back), at(x + 1, y + back)) + Math.SQRT2;
    distances[pixel] = Math.min(at(x, y), straight, diagonal);
  };
  for (let pixel = 0; pixel < distances.length; pixel++) relax(pixel, -1);
  for (let pixel = distances.length - 1; pixel >= 0; pixel--) relax(pixel, 1);
  return (pixel) => (distances[pixel] ?? Infinity) <= radius;
}

/** The mask in one colour, on nothing. */
export function painted({ width, height }: Size, mask: Mask, { r, g, b, alpha }: Color): Raster {
  const data = Buffer.alloc(width * height * 4, Buffer.from([r, g, b, 0]));
  for (let pixel = 0; pixel < width * height; pixel++) if (mask(pixel)) data[pixel * 4 + 3] = Math.round(alpha * 255);
  return { data, width, height };
}

/** The raster with the mask made transparent. */
export function erased(raster: Raster, mask: Mask): Raster {
  const data = Buffer.from(raster.data);
  for (let pixel = 0; pixel < data.length / 4; pixel++) if (mask(pixel)) data[pixel * 4 + 3] = 0;
  return { ...raster, data };
}
