import { fail } from '../error.js';

export const placeholders = {
  blur: 'c_limit,h_48,w_48/e_blur:150/f_auto/q_auto:low',
  pixelate: 'c_limit,h_20,w_20/f_auto/q_auto',
  vectorize: 'c_limit,h_64,w_64/e_vectorize:colors:5:despeckle:6/f_svg',
  // Pads the picture with its main colour, and keeps one pixel of the padding.
  'predominant-color': 'c_fill,h_16,w_16/b_auto:predominant,c_pad,h_32,w_16/c_crop,g_north,h_1,w_1/f_png',
};

export type PlaceholderKind = keyof typeof placeholders;

/** A table's entry, or an error that lists what the option takes. */
export function lookUp<Value>(table: Record<string, Value>, option: string, name: string): Value {
  if (Object.hasOwn(table, name)) return table[name] as Value;
  fail('invalid-option', `${option} takes ${Object.keys(table).join(', ')}; not "${name}".`);
}

/** The steps that reduce a picture to a placeholder of a few hundred bytes. */
export function placeholderSteps(kind: PlaceholderKind): string {
  // Cloudinary's own SDKs also say `predominant`.
  return lookUp(placeholders, 'placeholder', kind.replace(/^predominant.*/, 'predominant-color'));
}
