import type { Syntax } from '../url/syntax.js';
import { widthFor } from './widths.js';

/**
 * Whether steps have an effect that is paid for again with each derivative. One inside a named transformation cannot be
 * seen, and one inside a baseline is paid for only once.
 */
export const hasPaidEffect = (steps: Syntax): boolean =>
  /\b([be]_gen_|e_((auto_)?enhance|background_removal|extract|upscale))/.test(`${steps}`);

/** The widths of a ladder that such a picture is asked for at: one for a tile, and one for a screen. */
export const paidWidths = (widths: readonly number[]): number[] => [widthFor(640, widths), widthFor(1920, widths)];
