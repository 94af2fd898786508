import type { Raster } from './raster.js';

export type Rgb = [number, number, number];

export const luma = (r: number, g: number, b: number): number => 0.299 * r + 0.587 * g + 0.114 * b;

/** Moves each pixel `amount` of the way to the colour that `target` gives it. Alpha is kept. */
export function recolor(raster: Raster, amount: number, target: (r: number, g: number, b: number) => Rgb): Raster {
  const data = new Uint8ClampedArray(raster.data);
  for (let index = 0; index < data.length; index += 4) {
    const r = data[index] ?? 0;
    const g = data[index + 1] ?? 0;
    const b = data[index + 2] ?? 0;
    const goal = target(r, g, b);
    data[index] = r + (goal[0] - r) * amount;
    data[index + 1] = g + (goal[1] - g) * amount;
    data[index + 2] = b + (goal[2] - b) * amount;
  }
  return { ...raster, data: Buffer.from(data.buffer) };
}
