/** What stands for a figure that is not known. A zero would be a claim. */
export const blank = '–';

export type Format = (value: number | null | undefined) => string;

export function numberFormat(language: string, options: Intl.NumberFormatOptions = {}): Format {
  const format = new Intl.NumberFormat(language, options);
  return (value) => (typeof value === 'number' ? format.format(value) : blank);
}

/** Writes `YYYY-MM-DD` days, which are UTC. */
export const dayFormat = (language: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(language, { month: 'short', day: 'numeric', timeZone: 'UTC' });
