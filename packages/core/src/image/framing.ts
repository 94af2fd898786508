import { fail } from '../error.js';
import { keepsAll } from '../url/refusals.js';
import { parametersOf } from '../url/syntax.js';

/** The size and shape of a picture, and how the original is brought to them. */
export interface FramingOptions {
  width?: number | null;
  height?: number | null;
  /** `1.5`, `'16:9'` or `'16/9'`. */
  aspectRatio?: string | number | null;
  /** `fill` by default. */
  crop?: string | null;
  gravity?: string | null;
  /** What fills the bars of a padding crop. */
  background?: string | null;
}

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

const toRatio = (text: string): number => {
  const [width, height = 1] = text.split(':');
  return Number(width) / Number(height);
};

/** The shape that the options ask for: as Cloudinary writes it, and as width over height. */
export function shapeOf({ width, height, aspectRatio }: FramingOptions): [written?: string, ratio?: number] {
  const check = (name: string, value: number | null | undefined, given: unknown = value): unknown =>
    value == null ||
    (value > 0 && value < 1e6) ||
    fail('invalid-option', `${name} "${given}" must be above 0, with no unit.`);
  check('width', width);
  check('height', height);
  if (!aspectRatio && !(width && height)) return [];

  // Reduced, so that 300×200 and 600×400 share their URLs.
  const sides = [width, height].map((side) => Math.ceil(side ?? 1)) as [number, number];
  const written = `${aspectRatio || sides.map((side) => side / gcd(...sides)).join(':')}`.replace(/ *[:/] */, ':');
  check('aspect-ratio', toRatio(written), written);
  return [written, toRatio(written)];
}

/** The crop's parameters without its size. Gravity is added or dropped so that the mode accepts it. */
export function cropOf({ crop, gravity, background }: FramingOptions): { c: string; g?: unknown; b?: unknown } {
  crop ||= 'fill';
  if (crop.endsWith('_pad') ? !gravity?.startsWith('auto') : /^(auto|thumb)$/.test(crop) && !gravity) gravity = 'auto';
  if (keepsAll.test(crop) && gravity?.startsWith('auto')) gravity = null;
  return { c: crop, g: gravity, b: background };
}

/** Whether a component may change the picture's size or shape. */
export const reshapes = (component: string): boolean => /(^|,)([wha]|ar|t|bo|pg)_|e_(trim|upscale)/.test(component);

/** The shape that a chain ends with, where its last resizing step says so. */
export function ratioAfter(components: readonly string[]): number | undefined {
  const base = components.join('/').replace(/[^/]*\b[lu]_.*layer_apply[^/]*/, '');
  const { c = '', ar, w, h, l } = parametersOf(base.split('/').findLast(reshapes) ?? '');
  const ratio = ar ? toRatio(ar) : Number(w) > 1 ? Number(w) / Number(h) : 0;
  return (!l && !/fit|limit/.test(c) && ratio) || undefined;
}
