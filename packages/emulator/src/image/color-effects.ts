import { notImplemented } from '../refusal.js';
import { BLACK, parseOptionColor, predominantColor, WHITE, type Color } from './color.js';
import { assertOptionCount, numberOf, type EffectCall } from './effect-call.js';
import { Picture } from './picture.js';
import { clamp, within } from './raster.js';
import { luma, recolor, type Rgb } from './recolor.js';

const LINEAR_LIGHT = Array.from({ length: 256 }, (_, level) =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
);

const compressed = (share: number): number => (share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16 / 116);

/** CIELAB under D65, the space in which Cloudinary measures a tolerance. */
function toLab(r: number, g: number, b: number): { l: number; a: number; b: number } {
  const red = LINEAR_LIGHT[r] ?? 0;
  const green = LINEAR_LIGHT[g] ?? 0;
  const blue = LINEAR_LIGHT[b] ?? 0;
  const x = compressed((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
  const y = compressed(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = compressed((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
  return { l: 116 * y - 16, a: 500 * (x - y), b: 200 * (y - z) };
}

/** The most common of the strong colours, or of all if none is strong. */
async function prominentColor(picture: Picture): Promise<Color> {
  const sample = await picture.shownAt(within(picture, 64)).pixels();
  const isStrong = (x: number, y: number): boolean => {
    const start = (y * sample.width + x) * 4;
    const channels = sample.data.subarray(start, start + 3);
    return Math.max(...channels) - Math.min(...channels) > 64;
  };
  const strong = predominantColor(sample, isStrong);
  return strong === WHITE ? predominantColor(sample) : strong;
}

/** `e_replace_color:to[:tolerance[:from]]`. A shade of the old colour becomes the same shade of the new one. */
export async function replaceColor(call: EffectCall): Promise<Picture> {
  const { picture } = call.stage;
  const [toText, toleranceText, fromText] = call.options;
  assertOptionCount(call, 3);
  if (toText === undefined) throw call.values.invalid('e');
  const to = await parseOptionColor(toText);
  const tolerance = numberOf(call, toleranceText, [0, 442, 50]);
  const from = fromText === undefined ? await prominentColor(picture) : await parseOptionColor(fromText);
  const centre = toLab(from.r, from.g, from.b);
  const replaced = recolor(await picture.pixels(), 1, (r, g, b) => {
    const lab = toLab(r, g, b);
    if (Math.hypot(lab.l - centre.l, lab.a - centre.a, lab.b - centre.b) > tolerance) return [r, g, b];
    return [r + to.r - from.r, g + to.g - from.g, b + to.b - from.b];
  });
  return Picture.of(replaced);
}

interface Stop {
  color: Color;
  /** The brightness that takes this colour, from 0 to 1. */
  position: number;
}

/** Colours without a position are spread evenly. A lone one takes the midtones. */
async function readStops(call: EffectCall, options: string[]): Promise<Stop[]> {
  const written: { color: Color; position?: number }[] = [];
  for (const option of options) {
    const percent = /^(\d+)p$/.exec(option)?.[1];
    const previous = written.at(-1);
    if (percent && previous) previous.position = numberOf(call, percent, [0, 100, 0]) / 100;
    else written.push({ color: await parseOptionColor(option) });
  }
  const spread = (index: number): number => (written.length > 1 ? index / (written.length - 1) : 0.5);
  const stops = written.map(({ color, position }, index) => ({ color, position: position ?? spread(index) }));
  if (stops.length === 1) stops.push({ color: BLACK, position: 0 }, { color: WHITE, position: 1 });
  return stops.sort((a, b) => a.position - b.position);
}

function colorAt(stops: Stop[], position: number): Rgb {
  const below = stops.findLast((stop) => stop.position <= position) ?? stops[0];
  const above = stops.find((stop) => stop.position > position) ?? below;
  if (!below || !above) return [0, 0, 0];
  const share = clamp((position - below.position) / (above.position - below.position || 1), 0, 1);
  const mix = (channel: keyof Color): number => below.color[channel] * (1 - share) + above.color[channel] * share;
  return [mix('r'), mix('g'), mix('b')];
}

/** `e_tint[:amount][:color[:position]]…` maps brightness to colours, and blends that with the picture. */
export async function tint(call: EffectCall): Promise<Picture> {
  const { stage, values, options } = call;
  if (options[0] === 'equalize') throw notImplemented(`e_${values.text('e')}`);
  const hasAmount = /^(\d{1,2}|100)$/.test(options[0] ?? '');
  const amount = hasAmount ? Number(options[0]) : 60;
  const colors = options.slice(hasAmount ? 1 : 0);
  const stops = await readStops(call, colors.length > 0 ? colors : [values.text('co') ?? 'red']);
  const ramp = Array.from({ length: 256 }, (_, level) => colorAt(stops, level / 255));
  const raster = await stage.picture.pixels();
  return Picture.of(recolor(raster, amount / 100, (r, g, b) => ramp[Math.round(luma(r, g, b))] ?? [r, g, b]));
}
