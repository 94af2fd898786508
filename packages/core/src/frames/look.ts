import { fail } from '../error.js';

export type Rgb = [red: number, green: number, blue: number];

/** Rows for red, green and blue, each three weights and an offset. */
export type ColorMatrix = readonly number[];

const grey = [0.299, 0.587, 0.114, 0];

export const colorMatrices = {
  none: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0],
  grayscale: [...grey, ...grey, ...grey],
  sepia: [0.393, 0.769, 0.189, 0, 0.349, 0.686, 0.168, 0, 0.272, 0.534, 0.131, 0],
  invert: [-1, 0, 0, 1, 0, -1, 0, 1, 0, 0, -1, 1],
  vivid: [1.42, -0.35, -0.07, 0, -0.18, 1.25, -0.07, 0, -0.18, -0.35, 1.53, 0],
  warm: [1.1, 0, 0, 0.02, 0, 1, 0, 0, 0, 0, 0.85, 0],
  cool: [0.88, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1.1, 0.03],
};

/** A colour to remove, in the terms of `keyPixels`. */
export interface Key {
  chroma: [blue: number, red: number];
  /** Nearer to the chroma than `from` is clear, and further than `to` is solid. */
  from: number;
  to: number;
  spill: number;
}

/** Chroma is divided by brightness plus this, so that a shadow on the screen keys as the screen does, and black does not. */
export const darkness = 0.1;

/** How far beyond the soft edge spill is still removed. */
export const spillReach = 0.25;

/** The key for a colour. The three settings run from 0 to 100. */
export function keyFor([red, green, blue]: Rgb, settings: { tolerance: number; softness: number; spill: number }): Key {
  for (const [name, value] of Object.entries(settings)) {
    if (!(value >= 0 && value <= 100)) fail('invalid-option', `${name} must be from 0 to 100, not "${value}".`);
  }
  const light = Math.max(red, green, blue) + darkness;
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
  const from = settings.tolerance * 0.006;
  return {
    chroma: [((blue - luma) * 0.564) / light, ((red - luma) * 0.713) / light],
    from,
    to: from + settings.softness * 0.006 + 0.001,
    spill: settings.spill / 100,
  };
}

function smoothstep(from: number, to: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** Keys RGBA pixels in place. The shader does the same sums, and the two must be changed together. */
export function keyPixels(pixels: Uint8ClampedArray, { chroma: [keyBlue, keyRed], from, to, spill }: Key): void {
  const length = Math.hypot(keyBlue, keyRed) + 1e-6;
  const towardBlue = keyBlue / length;
  const towardRed = keyRed / length;
  for (let at = 0; at < pixels.length; at += 4) {
    const red = pixels[at] as number;
    const green = pixels[at + 1] as number;
    const blue = pixels[at + 2] as number;
    const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
    const cb = (blue - luma) * 0.564;
    const cr = (red - luma) * 0.713;
    const light = Math.max(red, green, blue) + darkness * 255;
    const distance = Math.sqrt((cb / light - keyBlue) ** 2 + (cr / light - keyRed) ** 2);
    // Spill is the part of a pixel's chroma that points the key's way.
    const cast =
      Math.max(0, cb * towardBlue + cr * towardRed) * spill * (1 - smoothstep(to, to + spillReach, distance));
    pixels[at] = red - cast * 1.403 * towardRed;
    pixels[at + 1] = green + cast * (0.344 * towardBlue + 0.714 * towardRed);
    pixels[at + 2] = blue - cast * 1.773 * towardBlue;
    pixels[at + 3] = 255 * smoothstep(from, to, distance);
  }
}

/** Applies a colour matrix to RGBA pixels in place. */
export function tintPixels(pixels: Uint8ClampedArray, matrix: ColorMatrix): void {
  const [redToRed = 0, greenToRed = 0, blueToRed = 0, redOffset = 0] = matrix.slice(0, 4);
  const [redToGreen = 0, greenToGreen = 0, blueToGreen = 0, greenOffset = 0] = matrix.slice(4, 8);
  const [redToBlue = 0, greenToBlue = 0, blueToBlue = 0, blueOffset = 0] = matrix.slice(8, 12);
  for (let at = 0; at < pixels.length; at += 4) {
    const red = pixels[at] as number;
    const green = pixels[at + 1] as number;
    const blue = pixels[at + 2] as number;
    pixels[at] = redToRed * red + greenToRed * green + blueToRed * blue + redOffset * 255;
    pixels[at + 1] = redToGreen * red + greenToGreen * green + blueToGreen * blue + greenOffset * 255;
    pixels[at + 2] = redToBlue * red + greenToBlue * green + blueToBlue * blue + blueOffset * 255;
  }
}
