import { badRequest, notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { parseColor, predominantColor, TRANSPARENT, WHITE, type Color } from './color.js';
import { compose } from './compose.js';
import { continuation } from './continuation.js';
import { Picture } from './picture.js';
import { assertAffordable, isOpaque, within, type Point, type Raster, type Size } from './raster.js';
import type { Stage } from './stage.js';

const FILL_OPTION = /^(prompt_.+|seed_\d+|ignore-foreground_(true|false))$/s;

const sampleOf = (picture: Picture): Promise<Raster> => picture.shownAt(within(picture, 64)).pixels();

export async function borderColor(picture: Picture): Promise<Color> {
  const sample = await sampleOf(picture);
  return predominantColor(sample, (x, y) => x === 0 || y === 0 || x === sample.width - 1 || y === sample.height - 1);
}

async function automaticColor(picture: Picture, text: string): Promise<Color> {
  const mode = /^auto(?::(border|predominant)(_contrast)?)?$/.exec(text);
  if (!mode) throw notImplemented(`b_${text}`);
  const color = mode[1] === 'predominant' ? predominantColor(await sampleOf(picture)) : await borderColor(picture);
  return mode[2] ? { r: 255 - color.r, g: 255 - color.g, b: 255 - color.b, alpha: 1 } : color;
}

export const isGenerativeFill = (values: Values): boolean => /^gen_fill(:|$)/.test(values.text('b') ?? '');

/** The colour that `b_` names, if it names one. */
export async function backgroundColor(picture: Picture, values: Values): Promise<Color | undefined> {
  const text = values.text('b');
  if (text === undefined || isGenerativeFill(values)) return undefined;
  if (text.startsWith('blurred')) throw notImplemented(`b_${text}`);
  return text.startsWith('auto') ? automaticColor(picture, text) : parseColor(text);
}

export async function assertFillable(stage: Stage, values: Values): Promise<void> {
  const options = /^gen_fill:(.*)/s.exec(values.text('b') ?? '')?.[1]?.split(';') ?? [];
  if (!options.every((option) => FILL_OPTION.test(option))) throw values.invalid('b');
  const { asset, picture } = stage;
  const isTransparent = !isOpaque(await picture.shownAt(within(picture, 256)).pixels());
  if (asset.type === 'fetch' || (asset.format !== 'pdf' && (asset.pages ?? 1) > 1) || isTransparent) {
    throw badRequest('b_gen_fill is not available for transparent, animated or fetched images');
  }
  stage.approximate();
}

/** Places the stage's picture on a larger canvas. */
export async function pad(stage: Stage, values: Values, canvas: Size, at: Point): Promise<Raster> {
  assertAffordable(canvas);
  const raster = await stage.picture.pixels();
  if (isGenerativeFill(values)) {
    const backdrop = await continuation(Picture.of(raster), canvas, at, values.text('b') ?? '');
    return compose(canvas, WHITE, [
      { raster: backdrop, x: 0, y: 0 },
      { raster, ...at },
    ]);
  }
  // A named background is painted at the end of the step, under corners and rotation too.
  const isClear = values.has('b') || stage.parent !== undefined || !isOpaque(raster);
  return compose(canvas, isClear ? TRANSPARENT : WHITE, [{ raster, ...at }]);
}
