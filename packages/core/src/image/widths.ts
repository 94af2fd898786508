import { fail } from '../error.js';

/** The default widths. Each one that is requested costs a transformation, so they are few. */
export const defaultWidths: readonly number[] = [96, 192, 320, 480, 640, 800, 960, 1280, 1600, 1920, 2560, 3840];

const widest = 3840;

/** A list of widths, as numbers or as text, or a step written as `'step 200'`. */
export type Widths = string | readonly number[];

/** The widths to choose from, ascending, and ending at `limit` when the picture has no more pixels than that. */
export function ladder(widths?: Widths | null, limit = Infinity): number[] {
  const text = `${widths ?? ''}`.replace(/(?<=\d) *(px|w)|^auto$/gi, '');
  const step = Number(/step\W*(\d+)/i.exec(text)?.[1]);
  const list =
    step >= 10
      ? Array.from({ length: Math.ceil(widest / step) }, (_, index) => (index + 1) * step)
      : (text.match(/[^\s,[\]]+/g)?.map(Number) ?? defaultWidths);
  if (!list.every((width) => Number.isInteger(width) && width > 0)) {
    fail('invalid-option', `widths "${text}" must be whole numbers ("400 800") or a step of 10 or more ("step 200").`);
  }
  return [...new Set(list.map((width) => Math.min(width, limit)))].sort((a, b) => a - b);
}

/** The first width of a ladder that covers `needed`, or else its last. */
export const widthFor = (needed: number, widths: readonly number[]): number =>
  widths.find((width) => width >= needed) ?? Math.max(...widths);

/** A `srcset` with one candidate for each width. */
export const srcsetOf = (widths: readonly number[], urlAt: (width: number) => string): string =>
  widths.map((width) => `${urlAt(width)} ${width}w`).join(', ');
