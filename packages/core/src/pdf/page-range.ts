import { fail } from '../error.js';

/** Reads pages as people type them (`1-3, 7`, `2;4`, `5-`) into an ascending list, or throws what is wrong. */
export function parsePageRange(text: string, pageCount: number): number[] {
  const tidy = text.normalize('NFKC').replace(/\s*[-‐‑–—−~〜]\s*/g, '-');
  const pages = new Set<number>();
  for (const part of tidy.match(/[^\s,;、،]+/g) ?? ['']) {
    const [, from, dash, to] =
      /^(?=.*\d)(\d*)(-?)(\d*)$/.exec(part) ??
      fail('invalid-option', `"${part.slice(0, 20)}" is not a page or a range such as 1-3.`);
    const [first, last] = [Number(from || 1), Number(dash ? to || pageCount : from)];
    if (first < 1 || first > last || last > pageCount)
      fail('invalid-option', `"${part.slice(0, 20)}" is not within pages 1 to ${pageCount}, in order.`);
    for (let page = first; page <= last; page++) pages.add(page);
  }
  return [...pages].sort((a, b) => a - b);
}

/** Writes ascending pages as Cloudinary does: `1-3;7`. */
export const formatPageRange = (pages: readonly number[]): string =>
  pages
    .map((page, at) => (pages[at - 1] !== page - 1 ? `;${page}` : pages[at + 1] === page + 1 ? '' : `-${page}`))
    .join('')
    .slice(1);
