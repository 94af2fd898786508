import { CldError } from '../error.js';
import { fetchDelivered } from '../fetch-delivered.js';
import { mostPages } from './most-pages.js';

/**
 * Counts a PDF's pages from outside. Asking for an impossible page usually gets an error that says how many there are.
 * That wording is not documented, so failing it, this searches, in at most 30 requests.
 */
export async function countPages(
  urlOf: (page: number) => string | Promise<string>,
  signal: AbortSignal,
): Promise<number> {
  /** Resolves to why a page is not there, or to nothing if it is. */
  async function absence(page: number): Promise<CldError | undefined> {
    try {
      await fetchDelivered(await urlOf(page), signal, 'HEAD');
      return undefined;
    } catch (error) {
      // Only a plain refusal means that the page is not there. Any other failure says nothing of the count.
      if (error instanceof CldError && (error.code === 'refused' || error.code === 'not-found')) return error;
      throw error;
    }
  }

  const probe = await absence(mostPages + 1);
  const told = /only has (\d+) pages?\b/i.exec(probe?.message ?? '')?.[1];
  if (told) return Number(told);
  const missing = await absence(1);
  if (missing) throw missing;
  let present = 1;
  let absent = mostPages + 1;
  // Doubling first keeps a short document to a few requests, each of which costs a transformation.
  while (absent - present > 1) {
    const page = Math.min(present * 2, Math.floor((present + absent) / 2));
    if (await absence(page)) absent = page;
    else present = page;
  }
  return present;
}
