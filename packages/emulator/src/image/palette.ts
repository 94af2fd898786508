import type { Raster } from './raster.js';

export interface Swatch {
  r: number;
  g: number;
  b: number;
  a: number;
}

const CHANNELS = ['r', 'g', 'b', 'a'] as const;
const SAMPLES = 4000;

function meanOf(group: Swatch[]): Swatch {
  const mean = (channel: keyof Swatch): number =>
    Math.round(group.reduce((sum, pixel) => sum + pixel[channel], 0) / group.length);
  return { r: mean('r'), g: mean('g'), b: mean('b'), a: mean('a') };
}

/** Each way to cut a group in two, with the squared error along that channel. */
function cutsOf(group: Swatch[]): { group: Swatch[]; channel: keyof Swatch; at: number; error: number }[] {
  const mean = meanOf(group);
  return CHANNELS.map((channel) => {
    const error = group.reduce((sum, pixel) => sum + (pixel[channel] - mean[channel]) ** 2, 0);
    return { group, channel, at: mean[channel], error };
  });
}

/**
 * Picks up to `count` colours, most common first, by splitting the most varied group of pixels again and again. The
 * tracer's own choice samples a coarse grid, which misses small subjects.
 */
export function choosePalette({ data }: Raster, count: number): Swatch[] {
  const pixels: Swatch[] = [];
  const stride = Math.max(1, data.length / 4 / SAMPLES);
  for (let position = 0; position < data.length / 4; position += stride) {
    const [r = 0, g = 0, b = 0, a = 0] = data.subarray(Math.floor(position) * 4, Math.floor(position) * 4 + 4);
    pixels.push({ r, g, b, a });
  }
  let groups = [pixels];
  while (groups.length < count) {
    const { group, channel, at } = groups.flatMap(cutsOf).reduce((best, cut) => (cut.error > best.error ? cut : best));
    const halves = [group.filter((pixel) => pixel[channel] <= at), group.filter((pixel) => pixel[channel] > at)];
    if (halves.some((half) => half.length === 0)) break;
    groups = [...groups.filter((other) => other !== group), ...halves];
  }
  return groups.sort((a, b) => b.length - a.length).map(meanOf);
}
