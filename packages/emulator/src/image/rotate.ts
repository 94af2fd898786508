import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { TRANSPARENT } from './color.js';
import { Picture } from './picture.js';
import { assertAffordable, toRaster, toSharp, type Raster } from './raster.js';
import type { Stage } from './stage.js';

function rotated(raster: Raster, degrees: number): Promise<Raster> {
  const radians = (degrees * Math.PI) / 180;
  const [sin, cos] = [Math.abs(Math.sin(radians)), Math.abs(Math.cos(radians))];
  const { width, height } = raster;
  assertAffordable({ width: Math.round(width * cos + height * sin), height: Math.round(width * sin + height * cos) });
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
    case 'auto_left':
    case 'auto_right':
      throw notImplemented(`a_${mode}`);
    default:
      return rotated(raster, values.numberIn('a', mode) % 360);
  }
}

/** Applies `a_`: angles and flips, joined by dots. A dot between digits is a decimal point. */
export async function applyRotation(stage: Stage, values: Values): Promise<void> {
  for (const mode of values.text('a')?.split(/(?<!\d)\.|\.(?!\d)/) ?? []) {
    stage.picture = Picture.of(await turn(await stage.picture.pixels(), mode, values));
  }
}
