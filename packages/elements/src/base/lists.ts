// Converters for lists.
import { trimmed, type Converter } from './converters.js';

const isJson = (text: string): boolean => text.trimStart().startsWith('[');

/** A list, or as text either JSON or IDs between spaces. What is not valid JSON is kept, to be reported. */
export function list(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  // An ID or a URL can have a comma in it, so only one before a space separates.
  if (!isJson(value)) return value.split(/,?\s+/).filter(Boolean);
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Words between commas, which may also be given as a list or as JSON. */
export const commaList: Converter = (value, complain) => {
  if (typeof value !== 'string' || !isJson(value)) return trimmed(value);
  const words = list(value);
  if (!Array.isArray(words)) complain('words between commas, or a JSON list');
  return Array.isArray(words) ? words.join() : value;
};
