import { badRequest, notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import type { Span } from './graph.js';

export const TIMING_KEYS = ['so', 'eo', 'du'];

const rounded = (time: number): number => Number(time.toFixed(2));

/** Reads seconds, or a percentage of `whole` such as `25p`. */
export function timeOf(values: Values, key: string, whole: number): number | undefined {
  const text = values.text(key);
  if (text === undefined) return undefined;
  if (key === 'so' && text === 'auto') throw badRequest('so_auto is only for a still image of a video');
  if (key !== 'du' && /^-\d/.test(text)) throw notImplemented(`${key}_${text}`);
  const percent = /^([\d.]+)[p%]$/.exec(text)?.[1];
  return percent ? (values.numberIn(key, percent, 0, 100) / 100) * whole : values.number(key, 0);
}

export const pastTheEnd = (start: number, whole: number): Error =>
  badRequest(`Start offset ${rounded(start)} is past the end of the video, which lasts ${rounded(whole)} seconds`);

/** The part of a video that `so_`, `eo_` and `du_` mark. It must start inside the video, and stops at its end. */
export function spanOf(values: Values, whole: number): Span {
  const [from, to, length] = TIMING_KEYS.map((key) => timeOf(values, key, whole));
  const start = from ?? (to !== undefined && length !== undefined ? Math.max(0, to - length) : 0);
  if (start >= whole) throw pastTheEnd(start, whole);
  const end = Math.min(whole, to ?? Infinity, start + (length ?? Infinity));
  if (end <= start) throw badRequest(`The video would end at ${rounded(end)} seconds and start at ${rounded(start)}`);
  return { start, duration: end - start };
}
