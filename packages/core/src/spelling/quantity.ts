/** What one of each unit is worth, by its name in lower case. */
export type Units = Readonly<Record<string, number>>;

/** A number as people write it: `300px`, `10 MB`, `1,200` or `1,5`. It is `NaN` for any other unit, and for words. */
export function readQuantity(value: unknown, units: Units = {}): number {
  const [, digits = 'NaN', unit] = /^(.*\d)\s*([a-z%]*)$/.exec(`${value}`.trim().toLowerCase()) ?? [];
  // A comma before three digits groups thousands, and any other is a decimal one.
  const number = Number(digits.replace(/(?<!^0),(?=\d{3}\b)/g, '').replace(',', '.'));
  return number * (unit ? Number(units[unit]) : 1);
}
