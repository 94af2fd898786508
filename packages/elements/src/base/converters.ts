// Converters for `@property`. Each reads an attribute's text and a property's value alike.

/** On or off. `""` is on, and `"false"` is off, since React 18 writes it. */
export function flag(value: unknown): boolean {
  if (value === '') return true;
  return Boolean(value) && value !== 'false';
}

/** A flag that is on until it is turned off. */
export const flagOnByDefault = (value: unknown): boolean => value == null || flag(value);

/** A number. What is no number is kept, so that an error can quote it. */
export function number(value: unknown): unknown {
  if (value == null || value === '') return undefined;
  return Number.isNaN(Number(value)) ? value : Number(value);
}

/** A list, or as text either JSON or IDs between spaces. What is not valid JSON is kept, to be reported. */
export function list(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (!value.trimStart().startsWith('[')) return value.match(/\S+/g) ?? [];
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}
