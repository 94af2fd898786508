import { isTransient, toCldError, type CldError, type ErrorCode } from '@cld-elements/core';
import { translator, type Message, type Translate } from '../localizer.js';
import { reasonStrings } from './strings.js';

type Key = keyof typeof reasonStrings;

const keysByCode: Partial<Record<ErrorCode, Key>> = {
  network: 'reasonNetwork',
  'not-found': 'reasonNotFound',
  'invalid-file': 'reasonBadFile',
  exists: 'reasonExists',
};

/** Cloudinary refuses a bad file and a bad setting alike with 400, so only its words tell them apart. */
function keyFor(error: CldError): Key {
  const { code, status, message } = error;
  if (status === 413 || /too large/i.test(message)) return 'reasonTooLarge';
  if (code === 'invalid-file' && message.includes('moved or deleted')) return 'reasonFileGone';
  if (/invalid \w+ file|format \S+ not allowed|unsupported/i.test(message)) return 'reasonBadFile';
  // A 401 from Cloudinary is about the site's signature or preset, and a 403 from its server about the visitor.
  if (status === 403) return 'reasonNotAllowed';
  return keysByCode[code] ?? (isTransient(error) ? 'reasonBusy' : 'reasonOther');
}

/** Why something failed, as a plain sentence in the visitor's language. The error's own message is for the developer. */
export const reasonFor = (host: Element, thrown: unknown): string =>
  translator(host, reasonStrings)(keyFor(toCldError(thrown)));

/** A message in words, with the reason for its cause. */
export function wordsOf<Strings>(host: Element, t: Translate<Strings>, message: Message<Strings>): string {
  const { key, values, cause } = message;
  return t(key, cause ? { reason: reasonFor(host, cause) } : values);
}
