import { backoff } from './backoff.js';
import type { CldError } from './error.js';
import { isTransient } from './status.js';

/** How often a download is tried again, by what went wrong. */
export interface Patience {
  /** Cloudinary is still rendering it. */
  processing: number;
  /** It failed, and was fine when asked about. It may just have become ready. */
  decode: number;
  /** A network error, a rate limit or a server's error. */
  transient: number;
}

/** A picture's rendering is waited for about a minute. */
export const briefPatience: Patience = { processing: 10, decode: 2, transient: 2 };

/** A video's, or a document's, for about five. */
export const longPatience: Patience = { processing: 40, decode: 1, transient: 2 };

/** Counts the failures of one download, and decides after each whether to try again. */
export class Attempts {
  readonly #spent = new Map<string, number>();

  /** How many milliseconds to wait before the next try, or nothing when there is to be none. */
  waitAfter(error: CldError, patience: Patience): number | undefined {
    const { code } = error;
    const spent = this.#spent.get(code) ?? 0;
    this.#spent.set(code, spent + 1);
    if (code === 'decode') return spent < patience.decode ? 0 : undefined;
    if (!isTransient(error)) return undefined;
    const allowed = code === 'processing' ? patience.processing : patience.transient;
    return spent < allowed ? backoff(spent) : undefined;
  }
}
