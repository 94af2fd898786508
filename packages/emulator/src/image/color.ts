import sharp from 'sharp';
import { badRequest } from '../refusal.js';
import type { Raster } from './raster.js';

/** Channels run from 0 to 255 and alpha from 0 to 1, as sharp takes them. */
export interface Color {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

export const WHITE: Color = { r: 255, g: 255, b: 255, alpha: 1 };
export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 };
export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, alpha: 0 };

/** Reads a CSS colour name, or `rgb:` and 3, 4, 6 or 8 hex digits. */
export async function parseColor(text: string): Promise<Color> {
  const hex = /^rgb:([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  try {
    if (!hex && !/^[a-z]+$/i.test(text)) throw new Error('Neither a name nor hex digits');
    // sharp knows the CSS names, but tells only by painting with them.
    const background = hex ? `#${hex}` : text.toLowerCase();
    const swatch = sharp({ create: { width: 1, height: 1, channels: 4, background } });
    const [r = 0, g = 0, b = 0, alpha = 0] = await swatch.raw().toBuffer();
    return { r, g, b, alpha: alpha / 255 };
  } catch {
    throw badRequest(`Invalid color name ${text}`);
  }
}

/** Like `parseColor`, for an effect's option, where hex digits need no `rgb:`. */
export const parseOptionColor = (text: string): Promise<Color> =>
  parseColor(/^([\da-f]{3,4}){1,2}$/i.test(text) ? `rgb:${text}` : text);

export const toHex = ({ r, g, b }: Color): string => `#${Buffer.from([r, g, b]).toString('hex')}`;

/** The mean of the most common group of similar colours, among the visible pixels that `counts` accepts. */
export function predominantColor(
  { data, width, height }: Raster,
  counts: (x: number, y: number) => boolean = () => true,
): Color {
  const groups = new Map<number, { r: number; g: number; b: number; size: number }>();
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [r = 0, g = 0, b = 0, alpha = 0] = data.subarray(pixel * 4, pixel * 4 + 4);
    if (alpha < 128 || !counts(pixel % width, Math.floor(pixel / width))) continue;
    const key = ((r >> 5) << 6) | ((g >> 5) << 3) | (b >> 5);
    const sum = groups.get(key) ?? { r: 0, g: 0, b: 0, size: 0 };
    groups.set(key, { r: sum.r + r, g: sum.g + g, b: sum.b + b, size: sum.size + 1 });
  }
  const [top] = [...groups.values()].sort((a, b) => b.size - a.size);
  if (!top) return WHITE;
  const mean = (sum: number): number => Math.round(sum / top.size);
  return { r: mean(top.r), g: mean(top.g), b: mean(top.b), alpha: 1 };
}
