import { badRequest, type Refusal } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';

export const pageOutOfRange = (pages: number, requested: number): Refusal =>
  badRequest(`Image only has ${pages} pages and page ${requested} requested`);

/** The pages of `pg_2`, `pg_3-5`, `pg_5-` or `pg_2-5;7`, counted from 0, in the order written and once each. */
export function pagesIn(text: string, pages: number): number[] {
  const chosen = text.split(';').flatMap((range) => {
    const [, from, dash, to] = /^(\d+)(-)?(\d+)?$/.exec(range) ?? [];
    const first = Number(from);
    if (first > pages) throw pageOutOfRange(pages, first);
    const last = dash ? Number(to ?? pages) : first;
    if (!(first >= 1 && last >= first)) throw invalidValue('pg', text);
    if (last > pages) throw pageOutOfRange(pages, last);
    return Array.from({ length: last - first + 1 }, (_, index) => first - 1 + index);
  });
  return [...new Set(chosen)];
}
