// Converters for the attributes of a player that are a flag or a word.
import { choice, flag, keyword, trimmed, type Converter } from '../../base/converters.js';

const knownWords = new Set(['true', 'false', 'auto', 'sd', 'hd', 'full_hd', '4k']);

/** On a `<video>`, any other word means `auto` and `anonymous`, so one that is reported is still passed on. */
const asOnVideo =
  (...words: string[]): Converter =>
  (value, complain) =>
    choice(...words)(value, complain) ?? keyword(value);

export const preloadKind = asOnVideo('none', 'metadata', 'auto');
export const corsKind = asOnVideo('anonymous', 'use-credentials');

export const controlsKind: Converter = (value, complain) =>
  keyword(value) === 'native' ? 'native' : flag(value, () => complain('no value, native, true or false'));

/** A preview that starts at 0 is not one that is turned off. */
export const previewTimes = (value: unknown): unknown => (flag(value) || value === '0' ? wordOrName(value) : undefined);

/** Puts the words that the player knows in lower case. Anything else is a name of the account's own. */
export function wordOrName(value: unknown): unknown {
  const word = keyword(value);
  return knownWords.has(`${word}`) ? word : trimmed(value);
}

export const rememberKind: Converter = (value, complain) =>
  keyword(value) === 'position' ? 'position' : flag(value, () => complain('no value, position, true or false'));

/** A flag, or language tags, which it gives between spaces. `no` is Norwegian here. */
export const languageList: Converter = (value, complain) => {
  const words = `${value ?? false}`.replaceAll('_', '-').match(/[^\s,"'[\]]+/g) ?? [];
  const isTag = (word: string): boolean => /^(?!on$|off$|yes$)[a-z]{2,3}(-\w+)*$/i.test(word);
  if (words.length > 0 && words.every(isTag)) return words.join(' ');
  return flag(value, () => complain('no value, or languages such as "en de"'));
};
