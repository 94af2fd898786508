import { badRequest } from '../refusal.js';

/** Reads an effect's options, each given by its position or as `name_value`. */
export function namedOptions<Name extends string>(
  effect: string,
  options: string[],
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const found: Partial<Record<Name, string>> = {};
  options.forEach((option, index) => {
    const named = names.find((name) => option.startsWith(`${name}_`));
    const name = named ?? (option.includes('_') ? undefined : names[index]);
    if (!name) throw badRequest(`Invalid option ${option} in e_${effect}: use ${names.join(', ')}`);
    found[name] = named ? option.slice(named.length + 1) : option;
  });
  return found;
}

/** Reads an option's number, and names the range if it is outside it. */
export function numberWithin(what: string, text: string, min: number, max: number): number {
  const number = /^-?[\d.]+$/.test(text) ? Number(text) : NaN;
  if (!(number >= min && number <= max)) throw badRequest(`${what} must be from ${min} to ${max}, not ${text}`);
  return number;
}
