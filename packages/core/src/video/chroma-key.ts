import { fail } from '../error.js';
import type { StepObject } from '../url/step-types.js';

export interface ChromaKeyOptions {
  /** The public ID of the video that was shot against the screen. */
  publicId: string;
  /** `#00cc22` by default. */
  keyColor?: string;
  /** From 0 to 100, on Cloudinary's own scale: 20 by default. */
  tolerance?: number;
}

/** The step that has Cloudinary key a video and lay it, at full width, over the video that the step is applied to. */
export function chromaKeyStep({ publicId, keyColor = '#00cc22', tolerance = 20 }: ChromaKeyOptions): StepObject {
  if (!(tolerance >= 0 && tolerance <= 100)) {
    fail('invalid-option', `tolerance must be from 0 to 100, not "${tolerance}".`);
  }
  return {
    overlay: `video:${publicId}`,
    effect: `make_transparent:${Math.round(tolerance)}`,
    color: keyColor,
    flags: 'relative',
    width: '1.0',
  };
}
