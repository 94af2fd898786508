import { readQuantity } from './quantity.js';

export const timeUnits = { ms: 0.001, s: 1, sec: 1, seconds: 1, m: 60, min: 60, minutes: 60, h: 3600 };

/** Seconds as people write them: `90`, `90s`, `1.5 min` or `1:30`. It is `NaN` for anything else. */
export function readSeconds(value: unknown): number {
  const parts = `${value}`.split(':').map((part) => readQuantity(part, timeUnits));
  return parts.reduce((total, part) => total * 60 + part);
}
