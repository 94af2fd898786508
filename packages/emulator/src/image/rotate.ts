import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { TRANSPARENT } from './color.js';
import { Picture } from './picture.js';
import { assertAffordable, toRaster, toSharp, type Raster, type Size } from './raster.js';
import type { Stage } from './stage.js';

/** The box around a rectangle that is turned. */
export function turnedSize({ width, height }: Size, degrees: number): Size {
  const radians = (degrees * Math.PI) / 180;
  const sin = Math.abs(Math.sin(radians));
  const cos = Math.abs(Math.cos(radians));
  return { width: Math.round(width * cos + height * sin), height: Math.round(width * sin + height * cos) };
}

function rotated(raster: Raster, degrees: number): Promise<Raster> {
  assertAffordable(turnedSize(raster, degrees));
  return toRaster(toSharp(raster).rotate(degrees, { background: TRANSPARENT }));
}

async function turn(raster: Raster, mode: string, values: Values): Promise<Raster> {
  switch (mode) {
    case 'hflip':
      return toRaster(toSharp(raster).flop());
    case 'vflip':
      return toRaster(toSharp(raster).flip());
    case 'exif':
      // Every image is turned upright as it is decoded.
      return raster;
    case 'ignore':
    case 'auto':
    case 'auto_left':
    case 'auto_right':
      throw notImplemented(`a_${mode}`);
    default:
      return rotated(raster, values.numberIn('a', mode) % 360);
  }
}

/** The angles and flips of `a_`, which dots join. A lone dot between digits is a decimal point. */
export function rotationsOf(values: Values): string[] {
  const parts = values.text('a')?.split(/(?<!\d)\.|\.(?!\d)/) ?? [];
  return parts.flatMap((part) => (/^-?\d+(\.\d+){2,}$/.test(part) ? part.split('.') : part));
}

export async function applyRotation(stage: Stage, values: Values): Promise<void> {
  for (const mode of rotationsOf(values)) {
    stage.picture = Picture.of(await turn(await stage.picture.pixels(), mode, values));
  }
}
