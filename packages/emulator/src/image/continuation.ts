import { createHash } from 'node:crypto';
import { Picture } from './picture.js';
import { scaled, toRaster, toSharp, within, type Point, type Raster, type Size } from './raster.js';

const WORKING_SIDE = 640;

/** Folds a coordinate back into `0..length`, as between two mirrors. */
function mirrored(position: number, length: number): number {
  const folded = Math.abs(Math.floor(position + 0.5) + 0.5) % (2 * length);
  return Math.floor(folded < length ? folded : 2 * length - folded);
}

/**
 * Stands in for generative fill. The picture is mirrored outwards, and drifts and melts into a blur with distance, so
 * that the seam is hidden and its subject is not seen twice. `recipe`, the prompt and seed, steers the drift.
 */
export async function continuation(picture: Picture, canvas: Size, at: Point, recipe: string): Promise<Raster> {
  const { width, height } = within(canvas, WORKING_SIDE);
  const factor = width / canvas.width;
  const near = await picture.shownAt(scaled(picture, factor)).pixels();
  const side = Math.min(near.width, near.height);
  const far = await toRaster(toSharp(near).blur(Math.max(0.5, side / 14)));
  const dice = createHash('md5').update(recipe).digest();
  const wave = (position: number, die: number): number =>
    Math.sin((position / side) * (1.5 + dice.readUInt8(die) / 128) + dice.readUInt8(die + 1));

  const data = Buffer.alloc(width * height * 4, 255);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = column - at.x * factor;
      const y = row - at.y * factor;
      const distance = Math.hypot(Math.max(0, -x, x - near.width), Math.max(0, -y, y - near.height));
      const drift = Math.min(distance, side) * 0.3;
      const from =
        mirrored(y + drift * wave(x, 0), near.height) * near.width + mirrored(x + drift * wave(y, 2), near.width);
      const melted = Math.min(1, distance / (side * 0.15));
      const light = 1 + 0.06 * melted * wave(x + y, 4);
      for (let channel = 0; channel < 3; channel++) {
        const crisp = near.data[from * 4 + channel] ?? 0;
        const soft = far.data[from * 4 + channel] ?? 0;
        data[(row * width + column) * 4 + channel] = Math.min(255, (crisp + (soft - crisp) * melted) * light);
      }
    }
  }
  return Picture.of({ data, width, height }).shownAt(canvas).pixels();
}
