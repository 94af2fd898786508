import { fail } from '../error.js';

/** Reads pages as people type them (`1-3, 7`, `2;4`, `5-`) into an ascending list, or throws what is wrong. */
export function parsePageRange(text: string, pageCount: number): number[] {
  const tidy = text.normalize('NFKC').replace(/\s*[-‐‑–—−~〜]\s*/g, '-');
  const pages = new Set<number>();
  for (const part of tidy.match(/[^\s,;、،]+/g) ?? ['']) {
    const range = /^(?=.*\d)(\d*)(-?)(\d*)$/.exec(part);
    if (!range) fail('invalid-option', `"${part.slice(0, 20)}" is not a page or a range such as 1-3.`);
    const [, from, dash, to] = range;
    const first = Number(from || 1);
    const last = dash ? Number(to || pageCount) : first;
    if (first < 1 || first > last || last > pageCount) {
      fail('invalid-option', `"${part.slice(0, 20)}" is not within pages 1 to ${pageCount}, in order.`);
    }
    for (let page = first; page <= last; page++) pages.add(page);
  }
  return [...pages].sort((a, b) => a - b);
}

/** Writes ascending pages as Cloudinary does: `1-3;7`. */
export function formatPageRange(pages: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const page of pages) {
    const run = runs.at(-1);
    if (run?.last === page - 1) run.last = page;
    else runs.push({ first: page, last: page });
  }
  return runs.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`)).join(';');
}
