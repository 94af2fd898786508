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

function checkPositive(name: string, takes: string, value: number | null | undefined, given: unknown = value): void {
  if (value == null || (value > 0 && value < 1e6)) return;
  fail('invalid-option', `${name} "${given}" must be ${takes}.`);
}

/** Reduced, so that 300×200 and 600×400 share their URLs. */
function reducedRatio(width: number, height: number): string {
  const divisor = gcd(width, height);
  return `${width / divisor}:${height / divisor}`;
}

/** The shape that the options ask for: as Cloudinary writes it, and as width over height. */
export function shapeOf({ width, height, aspectRatio }: FramingOptions): [written?: string, ratio?: number] {
  checkPositive('width', 'pixels above 0', width);
  checkPositive('height', 'pixels above 0', height);
  let asked = aspectRatio;
  if (!asked && width && height) asked = reducedRatio(Math.ceil(width), Math.ceil(height));
  if (!asked) return [];

  const written = `${asked}`.replace(/ *[:/x×] */i, ':').replace(',', '.');
  const ratio = toRatio(written);
  checkPositive('aspect-ratio', 'a shape such as 16:9', ratio, written);
  return [written, ratio];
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

/** Whether a component may change the picture's size or shape. */
export const reshapes = (component: string): boolean => /(^|,)([wha]|ar|t|bo|pg)_|e_(trim|upscale)/.test(component);

/** The shape that a chain ends with, where its last resizing step says so. */
export function ratioAfter(components: readonly string[]): number | undefined {
  const withoutLayers = components.join('/').replace(/[^/]*\b[lu]_.*layer_apply[^/]*/, '');
  const lastResize = withoutLayers.split('/').findLast(reshapes) ?? '';
  const { c: crop = '', ar: aspectRatio, w: width, h: height, l: layer } = parametersOf(lastResize);
  if (layer || /fit|limit/.test(crop)) return undefined;
  if (aspectRatio) return toRatio(aspectRatio) || undefined;
  // A width of up to 1 is a share of the original's, which says nothing of the shape.
  if (Number(width) > 1) return Number(width) / Number(height) || undefined;
  return undefined;
}
