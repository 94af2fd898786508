import { badRequest } from '../refusal.js';

const unescaped = (text: string): string => text.replace(/\\([=|\\])/g, '$1');
const escaped = (text: string): string => text.replace(/[=|\\]/g, '\\$&');

/** Reads `key=value|key=value`. A backslash escapes `=`, `|` and itself; before anything else it is only a backslash. */
export function parseContext(text: string): Record<string, string> {
  const pairs = text.match(/(?:\\.|[^|])+/gs) ?? [];
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value] = /^((?:\\.|[^=\\])+)=(.*)$/s.exec(pair) ?? [];
      if (key === undefined || value === undefined) throw badRequest(`Invalid context "${pair}": it must be key=value`);
      return [unescaped(key), unescaped(value)];
    }),
  );
}

export const formatContext = (context: Record<string, string>): string =>
  Object.entries(context)
    .map(([key, value]) => `${escaped(key)}=${escaped(value)}`)
    .join('|');
