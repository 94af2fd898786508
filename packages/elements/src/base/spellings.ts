// Converters for text of one kind or another. The element checks the result.
import { keyword, trimmed } from './converters.js';

/** One of the library's own words, such as `background-blur`. */
export function ownWord(value: unknown): unknown {
  const word = keyword(value);
  return typeof word === 'string' ? word.replace(/[\s_]+/g, '-') : word;
}

/** A CSS colour, whose `#` may be left out. */
export function cssColor(value: unknown): unknown {
  const text = trimmed(value);
  return /^([\da-f]{3}){1,2}$/i.test(`${text}`) ? `#${text}` : text;
}

/** A day with the year first. Where the year is last, countries disagree on the rest. */
export function day(value: unknown): unknown {
  const [, year, ...rest] = /^\s*(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:T.*Z)?\s*$/.exec(`${value}`) ?? [];
  return year ? [year, ...rest.map((part) => part.padStart(2, '0'))].join('-') : trimmed(value);
}

export const capitals = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toUpperCase() : value);

/** An element's ID, which may be written as a selector. */
export const elementId = (value: unknown): unknown =>
  typeof value === 'string' ? value.trim().replace(/^#/, '') : value;
