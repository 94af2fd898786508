import { fail } from '../error.js';
import { componentOf } from '../url/syntax.js';
import { keepsAll } from './fitting-crops.js';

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

/** Width over height, of a shape such as `16:9` or `1.5`. */
export const toRatio = (text: string): number => {
  const [width, height = 1] = text.split(':');
  return Number(width) / Number(height);
};

function checkPositive(name: string, takes: string, value: number | null | undefined, given: unknown = value): void {
  if (value == null || (value > 0 && value < 1e6)) return;
  fail('invalid-option', `${name} "${given}" must be ${takes}.`);
}

function reducedRatio(width: number, height: number): string {
  const divisor = gcd(width, height);
  return `${width / divisor}:${height / divisor}`;
}

/**
 * `1.5`, `3:2` and `6:4` are one shape, and each spelling would be a derivative of its own. A pair such as `1200:630` stays
 * as it is, since a server's policy may test for it and could not be asked about every multiple.
 */
export function usualSpelling(shape: string): string {
  const [across, down = '1'] = shape.split(':');
  const [width = NaN, height = NaN] = [across, down].map((side) => Number(`${side}e2`));
  const isWhole = Number.isInteger(width) && Number.isInteger(height);
  return isWhole && (down === '1' || (!shape.includes('.') && gcd(width, height) <= 1000))
    ? reducedRatio(width, height)
    : shape;
}

/** The shape that the options ask for: in its usual spelling, as width over height, and as it was spelled. */
export function shapeOf(options: FramingOptions): [usual?: string, ratio?: number, written?: string] {
  const { width, height, aspectRatio } = options;
  checkPositive('width', 'pixels above 0', width);
  checkPositive('height', 'pixels above 0', height);
  let asked = aspectRatio;
  if (!asked && width && height) asked = reducedRatio(Math.ceil(width), Math.ceil(height));
  if (!asked) return [];

  const written = `${asked}`.replace(/ *[:/x×] */i, ':').replace(',', '.');
  const ratio = toRatio(written);
  checkPositive('aspect-ratio', 'a shape such as 16:9', ratio, written);
  return [usualSpelling(written), ratio, written];
}

const needsGravity = new Set(['auto', 'thumb']);

function gravityFor(crop: string, gravity: FramingOptions['gravity']): FramingOptions['gravity'] {
  const isAutomatic = gravity?.startsWith('auto');
  if (crop.endsWith('_pad') && !isAutomatic) return 'auto';
  if (needsGravity.has(crop) && !gravity) return 'auto';
  if (keepsAll.has(crop) && isAutomatic) return null;
  return gravity;
}

/** The crop's parameters without its size. Gravity is added or dropped so that the mode accepts it. */
export function cropOf({ crop, gravity, background }: FramingOptions): { c: string; g?: unknown; b?: unknown } {
  const mode = crop || 'fill';
  return { c: mode, g: gravityFor(mode, gravity), b: background };
}

/** A square of this side is just under the 25 megapixels that a free account allows at any step. */
const longestPaddedSide = 4800;

/** The step before a padding crop. It keeps a large original within the account's cap once it has been padded. */
export const limitBeforePadding = (ratio: number): string =>
  componentOf({
    c: 'limit',
    h: Math.ceil(longestPaddedSide / Math.max(1, ratio)),
    w: Math.ceil(longestPaddedSide * Math.min(1, ratio)),
  });
