import { CldError, fail } from './error.js';

/** Request headers, or a function that gives them, so that a token can be fresh for every request. */
export type HeaderSource = Record<string, string> | (() => Record<string, string> | Promise<Record<string, string>>);

/** The headers that a source gives now, under their names in lower case and in order, so that two can be compared. */
export async function headersOf(source?: HeaderSource | null): Promise<Record<string, string>> {
  let given: HeadersInit | null | undefined;
  try {
    given = typeof source === 'function' ? await source() : source;
  } catch (error) {
    if (error instanceof CldError) throw error;
    // A token is often fetched, and a failed fetch throws a TypeError.
    const code = error instanceof TypeError ? 'network' : 'unexpected';
    fail(code, `The headers function failed: ${(error as Error | undefined)?.message ?? error}`);
  }
  try {
    const headers: Record<string, string> = {};
    new Headers(given ?? {}).forEach((value, name) => {
      headers[name] = value;
    });
    return headers;
  } catch {
    // The browser's own message would quote the value, which may be a secret.
    fail('invalid-option', 'headers must be an object of valid header names and values, or a function that gives one.');
  }
}
