import { badRequest } from '../refusal.js';
import type { Size } from './raster.js';

/** What the account's plan allows. */
export interface PixelCaps {
  maxImagePixels?: number;
  maxAnimatedPixels?: number;
}

/** A test's small cap would round to nothing, so below a megapixel the figure is exact. */
const megapixels = (pixels: number, decimals: number): string =>
  pixels < 1e6 ? `${pixels / 1e6}` : (pixels / 1e6).toFixed(decimals);

export function assertImageWithin({ width, height }: Size, cap = Infinity): void {
  if (width * height <= cap) return;
  throw badRequest(
    `Maximum image size is ${cap / 1e6} Megapixels. Requested ${megapixels(width * height, 1)} Megapixels`,
  );
}

export function assertAnimationWithin({ width, height }: Size, frameCount: number, cap = Infinity): void {
  const pixels = width * height * frameCount;
  if (pixels <= cap) return;
  throw badRequest(
    `Maximum total number of pixels in all frames/pages is ${cap / 1e6} Megapixels. ` +
      `Requested ${megapixels(pixels, 2)} Megapixels`,
  );
}
