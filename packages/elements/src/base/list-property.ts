import type { Declaration } from './properties.js';

/** A list, or in an attribute JSON or IDs between spaces. What is not valid JSON is kept, to be reported. */
function toList(value: unknown): unknown {
  try {
    return typeof value !== 'string' ? value : /^\s*\[/.test(value) ? JSON.parse(value) : (value.match(/\S+/g) ?? []);
  } catch {
    return value;
  }
}

export const list: Declaration = { coerce: toList };
