import assert from 'node:assert/strict';
import sharp from 'sharp';

export type Rgba = [number, number, number, number];

export const RED: Rgba = [255, 0, 0, 255];
export const GREEN: Rgba = [0, 255, 0, 255];
export const BLUE: Rgba = [0, 0, 255, 255];
export const YELLOW: Rgba = [255, 255, 0, 255];
export const WHITE: Rgba = [255, 255, 255, 255];
export const BLACK: Rgba = [0, 0, 0, 255];

/** A PNG whose pixels come from a function. */
export function paint(width: number, height: number, colorAt: (x: number, y: number) => Rgba): Promise<Buffer> {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png()
    .toBuffer();
}

/** Red and green above, blue and yellow below, so that any crop, flip or turn shows in the colours. */
export const quadrants = (width = 400, height = 200): Promise<Buffer> =>
  paint(width, height, (x, y) => (y < height / 2 ? (x < width / 2 ? RED : GREEN) : x < width / 2 ? BLUE : YELLOW));

/** Smooth waves with fine grain: something like a photograph for encoders and the tracer. */
export const waves = (width = 240, height = 160): Promise<Buffer> =>
  paint(width, height, (x, y) => {
    const grain = ((x * 7919 + y * 104_729 + x * y * 31) % 41) - 20;
    const level = (phase: number) => 128 + 100 * Math.sin(x / 17 + phase) * Math.cos(y / 13 - phase) + grain;
    return [level(0), level(1), level(2), 255];
  });

export interface Decoded {
  size: [number, number];
  format: string;
  bytes: Buffer;
  at(x: number, y: number): Rgba;
  /** The box around the pixels that differ from the colour. */
  inkOn(ground: Rgba): { left: number; top: number; width: number; height: number };
}

const isNear = (a: Rgba, b: Rgba, tolerance: number) => a.every((value, i) => Math.abs(value - b[i]!) <= tolerance);

export async function decode(bytes: Buffer): Promise<Decoded> {
  const { format } = await sharp(bytes).metadata();
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x: number, y: number) => [0, 1, 2, 3].map((channel) => data[(y * width + x) * 4 + channel]) as Rgba;
  function inkOn(ground: Rgba) {
    let [left, top, right, bottom] = [width, height, -1, -1];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (isNear(at(x, y), ground, 40)) continue;
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      }
    }
    return { left, top, width: Math.max(0, right - left + 1), height: Math.max(0, bottom - top + 1) };
  }
  return { size: [width, height], format, bytes, at, inkOn };
}

export function assertColor(actual: Rgba, expected: Rgba, tolerance = 12): void {
  assert.ok(isNear(actual, expected, tolerance), `Expected about ${expected}, got ${actual}`);
}

/** Checks the corners in reading order. */
export function assertCorners({ size: [width, height], at }: Decoded, expected: Rgba[]): void {
  const corners = [at(1, 1), at(width - 2, 1), at(1, height - 2), at(width - 2, height - 2)];
  corners.forEach((corner, index) => assertColor(corner, expected[index]!));
}
