import { fail } from '../error.js';
import { notationOf } from '../url/notation.js';
import type { StepObject } from '../url/step-types.js';

/** What Cloudinary's own SDKs take beside a size. They apply after the crop, as they do there. */
export interface EffectOptions {
  effect?: string | null;
  angle?: string | number | null;
  radius?: string | number | null;
  border?: string | null;
  opacity?: string | number | null;
}

/** Each option's URL name, and what its value looks like in Cloudinary's notation. */
const rules = {
  effect: { key: 'e', pattern: /^[a-z]\w*(:|$)/, takes: 'an effect such as sepia or blur:300' },
  angle: { key: 'a', pattern: /^(\.?(-?\d+|[hv]flip|auto_\w+|exif|ignore))+$/, takes: 'degrees, hflip or vflip' },
  radius: { key: 'r', pattern: /^(max|\d+(:\d+){0,3})$/, takes: 'pixels, or max' },
  border: { key: 'bo', pattern: /^\d+px_solid_\S+$/, takes: 'a border such as 4px solid red' },
  opacity: { key: 'o', pattern: /^(\d\d?|100)$/, takes: '0 to 100' },
};

/** These are ways to fill the bars of a padding crop, and no colours. */
const paddings = /^(auto|gen_fill|blurred)/;

/** One effect's value, or nothing where it asks for none. It throws for one that Cloudinary could not read. */
export function effectValue(name: keyof EffectOptions, given: EffectOptions[typeof name]): string | undefined {
  const { key, pattern, takes } = rules[name];
  let value = `${given ?? ''}`.trim();
  // HTML has a border="0" of its own, and CSS gives an opacity as a fraction.
  if (value === '' || value === 'none' || (name === 'border' && parseFloat(value) === 0)) return undefined;
  if (name === 'opacity' && /^[01]?\.\d+$/.test(value)) value = `${Math.round(Number(value) * 100)}`;
  if (value.includes('$') || pattern.test(notationOf(key, value))) return value;
  fail('invalid-option', `${name} takes ${takes}; not "${given}".`);
}

/** The effects as one step. A colour in `background` also fills the corners that they open. */
export function effectStep(options: EffectOptions & { background?: string | null }): StepObject {
  const names = Object.keys(rules) as (keyof EffectOptions)[];
  const step: StepObject = Object.fromEntries(names.map((name) => [name, effectValue(name, options[name])]));
  const fillsCorners = (step.angle || step.radius) && !paddings.test(options.background ?? '');
  return { ...step, background: fillsCorners ? options.background : null };
}
