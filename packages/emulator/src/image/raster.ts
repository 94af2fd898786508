import sharp, { type Sharp } from 'sharp';
import { badRequest } from '../refusal.js';
import { assertImageWithin } from './pixel-caps.js';

export const MAX_MEGAPIXELS = 25;
const MAX_SIDE = 65_500;

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Region = Point & Size;

/** Decoded pixels: 8-bit sRGB and straight alpha, four bytes each. */
export interface Raster extends Size {
  data: Buffer;
}

/** Call before allocating, so that an oversized request is refused at once. */
export function assertAffordable({ width, height }: Size): void {
  assertImageWithin({ width, height }, MAX_MEGAPIXELS * 1e6);
  if (Math.max(width, height) > MAX_SIDE) {
    throw badRequest(`Maximum image width/height is ${MAX_SIDE}. Requested ${width}x${height}`);
  }
}

export const wholePixels = ({ width, height }: Size): Size => ({
  width: Math.max(1, Math.round(width)),
  height: Math.max(1, Math.round(height)),
});

export const scaled = ({ width, height }: Size, factor: number): Size =>
  wholePixels({ width: width * factor, height: height * factor });

/** The size reduced, if need be, until its longer side is at most `side`. */
export const within = (size: Size, side: number): Size =>
  scaled(size, Math.min(1, side / Math.max(size.width, size.height)));

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

export const rawInput = ({ width, height }: Size): { raw: Size & { channels: 4 } } => ({
  raw: { width, height, channels: 4 },
});

export const toSharp = (raster: Raster): Sharp => sharp(raster.data, rawInput(raster));

export async function toRaster(image: Sharp): Promise<Raster> {
  const { data, info } = await image.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export function isOpaque({ data }: Raster): boolean {
  for (let index = 3; index < data.length; index += 4) if (data[index] !== 255) return false;
  return true;
}
