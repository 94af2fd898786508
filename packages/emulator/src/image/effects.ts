import { badRequest, notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { parseColor, type Color } from './color.js';
import { Picture } from './picture.js';
import { toRaster, toSharp, type Raster } from './raster.js';
import type { Stage } from './stage.js';
import { vectorize } from './vectorize.js';

type Rgb = [number, number, number];

interface Effect {
  /** The bounds and the default of the number after the colon. Absent if the effect takes none. */
  level?: [min: number, max: number, fallback: number];
  apply(raster: Raster, level: number, color: Color): Raster | Promise<Raster>;
}

const GRAY: Color = { r: 128, g: 128, b: 128, alpha: 1 };

const luma = (r: number, g: number, b: number): number => 0.299 * r + 0.587 * g + 0.114 * b;

/** Moves each pixel `amount` of the way to the colour that `target` gives it. Alpha is kept. */
function recolor(raster: Raster, amount: number, target: (r: number, g: number, b: number) => Rgb): Raster {
  const data = new Uint8ClampedArray(raster.data);
  for (let index = 0; index < data.length; index += 4) {
    const r = data[index] ?? 0;
    const g = data[index + 1] ?? 0;
    const b = data[index + 2] ?? 0;
    const goal = target(r, g, b);
    data[index] = r + (goal[0] - r) * amount;
    data[index + 1] = g + (goal[1] - g) * amount;
    data[index + 2] = b + (goal[2] - b) * amount;
  }
  return { ...raster, data: Buffer.from(data.buffer) };
}

const gray = (value: number): Rgb => [value, value, value];
const toGray = (r: number, g: number, b: number): Rgb => gray(luma(r, g, b));
const toSepia = (r: number, g: number, b: number): Rgb => {
  const value = luma(r, g, b);
  return [value * 1.2 + 12, value * 1.02, value * 0.72];
};

async function pixelate(raster: Raster, square: number): Promise<Raster> {
  const side = Math.round(square);
  const columns = Math.ceil(raster.width / side);
  const rows = Math.ceil(raster.height / side);
  const squares = await toRaster(toSharp(raster).resize(columns, rows, { fit: 'fill', kernel: 'linear' }));
  const enlarged = toSharp(squares).resize(columns * side, rows * side, { fit: 'fill', kernel: 'nearest' });
  return toRaster(enlarged.extract({ left: 0, top: 0, width: raster.width, height: raster.height }));
}

/** Tells red from green by the slope of stripes: light ones over reds, dark ones the other way over greens. */
function stripeRedsAndGreens(raster: Raster, strength: number): Raster {
  const data = new Uint8ClampedArray(raster.data);
  for (let index = 0; index < data.length; index += 4) {
    const pixel = index / 4;
    const x = pixel % raster.width;
    const y = Math.floor(pixel / raster.width);
    const redness = (data[index] ?? 0) - (data[index + 1] ?? 0);
    const onStripe = (redness > 0 ? x + y : x + 7 * y) % 8 < 2;
    if (Math.abs(redness) < 40 || !onStripe) continue;
    const shift = Math.sign(redness) * (30 + strength * 2);
    for (let channel = index; channel < index + 3; channel++) data[channel] = (data[channel] ?? 0) + shift;
  }
  return { ...raster, data: Buffer.from(data.buffer) };
}

const EFFECTS = new Map(
  Object.entries<Effect>({
    blur: { level: [1, 2000, 100], apply: (raster, level) => toRaster(toSharp(raster).blur(0.6 + level / 60)) },
    sharpen: {
      level: [1, 2000, 100],
      apply: (raster, level) => toRaster(toSharp(raster).sharpen({ sigma: 1, m1: level / 200, m2: level / 50 })),
    },
    pixelate: { level: [1, 200, 5], apply: pixelate },
    grayscale: { apply: (raster) => recolor(raster, 1, toGray) },
    negate: { apply: (raster) => recolor(raster, 1, (r, g, b) => [255 - r, 255 - g, 255 - b]) },
    sepia: { level: [1, 100, 80], apply: (raster, level) => recolor(raster, level / 100, toSepia) },
    colorize: {
      level: [0, 100, 100],
      apply: (raster, level, { r, g, b }) => recolor(raster, level / 100, () => [r, g, b]),
    },
    blackwhite: {
      level: [0, 100, 50],
      apply: (raster, level) => recolor(raster, 1, (r, g, b) => gray(luma(r, g, b) > level * 2.55 ? 255 : 0)),
    },
    brightness: { level: [-99, 100, 80], apply: (raster, level) => recolor(raster, -level / 100, () => gray(0)) },
    contrast: { level: [-100, 100, 0], apply: (raster, level) => recolor(raster, -level / 100, () => gray(128)) },
    saturation: { level: [-100, 100, 80], apply: (raster, level) => recolor(raster, -level / 100, toGray) },
    assist_colorblind: { level: [1, 100, 10], apply: stripeRedsAndGreens },
  }),
);

/** Applies a component's `e_`, with the colour of its `co_`. */
export async function applyEffect(stage: Stage, values: Values): Promise<void> {
  const text = values.text('e');
  if (text === undefined) return;
  const [name = '', ...options] = text.split(':');
  if (name === 'vectorize') {
    stage.picture = await vectorize(stage.picture, options);
    return;
  }
  const effect = EFFECTS.get(name);
  if (!effect || /^(xray|level_)/.test(options[0] ?? '')) throw notImplemented(`e_${text}`);
  if (options.length > (effect.level ? 1 : 0)) throw badRequest(`Too many options in e_${text}`);
  const [min, max, fallback] = effect.level ?? [0, 0, 0];
  const level = options[0] === undefined ? fallback : values.numberIn('e', options[0], min, max);
  const color = values.text('co');
  const raster = await stage.picture.pixels();
  stage.picture = Picture.of(await effect.apply(raster, level, color ? await parseColor(color) : GRAY));
}
