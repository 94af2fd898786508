// Converters for `@property`. Each reads an attribute's text and a property's value alike, however it is spelled.
import { readQuantity, type Units } from '@cld-elements/core';

/** Has the element fire `cld-error` for this value. `takes` completes "<attribute> takes …". */
export type Complain = (takes: string) => void;

export type Converter = (value: unknown, complain: Complain) => unknown;

/** For text whose spaces count. */
export const asTyped = (value: unknown): unknown => value;

export const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

/** One of Cloudinary's words, such as `north_east`. Only a variable, a prompt and a file's name have capitals that count. */
export function keyword(value: unknown): unknown {
  if (typeof value !== 'string' || /\$|prompt_|attachment:|var\(/.test(value)) return trimmed(value);
  const word = value.trim().toLowerCase();
  return word.replace(/^(north|south|fill|gen)[ -]/, '$1_');
}

const onWords = new Set(['', 'true', 'yes', 'on', '1']);
const offWords = new Set(['false', 'no', 'off', '0']);

/** On or off. `""` is on, and `"false"` is off, since React 18 writes it. Any other text is on, as in HTML. */
export function flag(value: unknown, complain?: Complain): boolean {
  const word = keyword(value);
  if (typeof word !== 'string') return Boolean(word);
  if (offWords.has(word)) return false;
  if (!onWords.has(word)) complain?.('no value, true or false');
  return true;
}

/** A flag that is on until it is turned off. */
export const flagOnByDefault: Converter = (value, complain) => value == null || flag(value, complain);

/** A flag that, until it is set either way, leaves the choice to a context or the page. */
export const inheritedFlag: Converter = (value, complain) => (value == null ? undefined : flag(value, complain));

/** One of a few words. Any other is reported, and leaves the default. */
export function choice(...words: string[]): Converter {
  return (value, complain) => {
    const word = keyword(value);
    if (!word || words.includes(word as string)) return word;
    complain(words.join(', '));
  };
}

/** A number that the element checks itself. What is no number is kept, so that its error can quote it. */
export function measure(units?: Units): (value: unknown) => unknown {
  return (value) => {
    const word = keyword(value);
    if (word == null || word === '' || word === 'auto') return undefined;
    const number = typeof value === 'number' ? value : readQuantity(value, units);
    return Number.isNaN(number) ? trimmed(value) : number;
  };
}

/** A width or a height. */
export const side = measure({ px: 1 });

/** For an attribute whose default is to decide by itself, which `auto` asks for too. */
export const unlessAuto = (value: unknown): unknown => (keyword(value) === 'auto' ? undefined : trimmed(value));

/** Browsers once took `auto` for `loading`. */
export const loadingKind: Converter = (value, complain) => choice('lazy', 'eager')(unlessAuto(value), complain);

/** A URL keeps its capitals. */
export const wordOrUrl = (value: unknown): unknown => (`${value}`.includes('/') ? trimmed(value) : keyword(value));
