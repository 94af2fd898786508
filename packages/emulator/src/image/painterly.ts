import { assertOptionCount, levelOf, numberOf, type EffectCall } from './effect-call.js';
import { Picture } from './picture.js';
import { toRaster, toSharp, type Raster } from './raster.js';
import { luma, recolor } from './recolor.js';

/** A median wipes out what is smaller than its window, and keeps edges sharp. libvips refuses one wider than the image. */
function flattened(raster: Raster, radius: number): Promise<Raster> {
  return toRaster(toSharp(raster).median(Math.min(2 * radius + 1, raster.width, raster.height)));
}

function posterized(raster: Raster, levels: number): Raster {
  const step = 255 / (levels - 1);
  const snap = (value: number): number => Math.round(value / step) * step;
  return recolor(raster, 1, (r, g, b) => [snap(r), snap(g), snap(b)]);
}

/** `e_oil_paint[:strength]`: dabs of flat colour, which grow with the strength. */
export async function oilPaint(call: EffectCall): Promise<Picture> {
  const radius = 1 + Math.round(levelOf(call, [0, 100, 30]) / 20);
  return Picture.of(posterized(await flattened(await call.stage.picture.pixels(), radius), 16));
}

/** Blackens the pixels of `fill` where the brightness of `source` jumps by more than `threshold`. */
function inked(fill: Raster, { data: source, width }: Raster, threshold: number): Raster {
  const brightness = (pixel: number): number =>
    luma(source[pixel * 4] ?? 0, source[pixel * 4 + 1] ?? 0, source[pixel * 4 + 2] ?? 0);
  const data = Buffer.from(fill.data);
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const across = pixel % width === 0 ? 0 : brightness(pixel) - brightness(pixel - 1);
    const down = pixel < width ? 0 : brightness(pixel) - brightness(pixel - width);
    if (Math.hypot(across, down) > threshold) data.fill(0, pixel * 4, pixel * 4 + 3);
  }
  return { ...fill, data };
}

/** `e_cartoonify[:line strength[:colour reduction or bw]]`: black lines around few colours. */
export async function cartoonify(call: EffectCall): Promise<Picture> {
  assertOptionCount(call, 2);
  const [lines, reduction] = call.options;
  const threshold = 60 - numberOf(call, lines, [0, 100, 50]) / 2;
  const smooth = await flattened(await call.stage.picture.pixels(), 2);
  const fill =
    reduction === 'bw'
      ? recolor(smooth, 1, (r, g, b) => (luma(r, g, b) > 64 ? [255, 255, 255] : [0, 0, 0]))
      : posterized(smooth, Math.round(10 - numberOf(call, reduction, [0, 100, 50]) * 0.08));
  return Picture.of(inked(fill, smooth, threshold));
}
