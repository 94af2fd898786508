import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { replaceColor, tint } from './color-effects.js';
import { parseColor, type Color } from './color.js';
import { makeTransparent, trim } from './cutout.js';
import { distort } from './distort.js';
import { levelOf, type EffectCall, type Level } from './effect-call.js';
import { STAND_INS } from './model-effects.js';
import { blur, obscure, pixelate } from './obscure.js';
import { cartoonify, oilPaint } from './painterly.js';
import { Picture } from './picture.js';
import { toRaster, toSharp, type Raster } from './raster.js';
import { luma, recolor, type Rgb } from './recolor.js';
import { outlined, shadowed } from './silhouette.js';
import type { Stage } from './stage.js';
import { vectorize } from './vectorize.js';

interface Effect {
  /** Absent if the effect takes no number. */
  level?: Level;
  apply(raster: Raster, level: number, color: Color): Raster | Promise<Raster>;
}

const GRAY: Color = { r: 128, g: 128, b: 128, alpha: 1 };

const gray = (value: number): Rgb => [value, value, value];
const toGray = (r: number, g: number, b: number): Rgb => gray(luma(r, g, b));
const toSepia = (r: number, g: number, b: number): Rgb => {
  const value = luma(r, g, b);
  return [value * 1.2 + 12, value * 1.02, value * 0.72];
};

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
    blur: { level: [1, 2000, 100], apply: blur },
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
    // 100 is half a turn of the colour wheel. Cloudinary's own pages go beyond it, so the turn carries on.
    hue: {
      level: [-360, 360, 80],
      apply: (raster, level) => toRaster(toSharp(raster).modulate({ hue: Math.round(level * 1.8) })),
    },
    assist_colorblind: { level: [1, 100, 10], apply: stripeRedsAndGreens },
  }),
);

/** The effects that take more than a level, or change the picture's size. */
const COMPOUND_EFFECTS = new Map(
  Object.entries<(call: EffectCall) => Promise<Picture>>({
    vectorize: ({ stage, options }) => vectorize(stage.picture, options),
    replace_color: replaceColor,
    tint,
    make_transparent: makeTransparent,
    trim,
    oil_paint: oilPaint,
    cartoonify,
    outline: outlined,
    shadow: shadowed,
    distort,
    blur_region: obscure,
    blur_faces: obscure,
    pixelate_region: obscure,
    pixelate_faces: obscure,
    ...STAND_INS,
  }),
);

async function applySimpleEffect(call: EffectCall): Promise<Picture> {
  const { stage, values, name, options } = call;
  const effect = EFFECTS.get(name);
  if (!effect || /^(xray|level_)/.test(options[0] ?? '')) throw notImplemented(`e_${values.text('e')}`);
  const level = levelOf(call, effect.level);
  const color = values.text('co');
  return Picture.of(await effect.apply(await stage.picture.pixels(), level, color ? await parseColor(color) : GRAY));
}

/** Applies a component's `e_`, with the colour of its `co_`. */
export async function applyEffect(stage: Stage, values: Values): Promise<void> {
  const text = values.text('e');
  if (text === undefined) return;
  // The colon of `rgb:` separates nothing.
  const [name = '', ...options] = text.split(/(?<!:rgb):/);
  if (name === 'loop') return;
  const apply = COMPOUND_EFFECTS.get(name) ?? applySimpleEffect;
  stage.picture = await apply({ stage, values, name, options });
}
