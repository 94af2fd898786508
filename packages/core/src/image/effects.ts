import type { StepObject } from '../url/step-types.js';

/** What Cloudinary's own SDKs take beside a size. They apply after the crop, as they do there. */
export interface EffectOptions {
  effect?: string | null;
  angle?: string | number | null;
  radius?: string | number | null;
  border?: string | null;
  opacity?: string | number | null;
}

/** These are ways to fill the bars of a padding crop, and no colours. */
const paddings = /^(auto|gen_fill|blurred)/;

/** The effects as one step. A colour in `background` also fills the corners that they open. */
export function effectStep(options: EffectOptions & { background?: string | null }): StepObject {
  const { effect, angle, radius, border, opacity, background } = options;
  const fillsCorners = (angle || radius) && !paddings.test(background ?? '');
  return { effect, angle, radius, border, opacity, background: fillsCorners ? background : null };
}
