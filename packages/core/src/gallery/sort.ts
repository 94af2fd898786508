import type { GalleryObject } from './items.js';

type Fields = Record<string, unknown>;

const collator = new Intl.Collator('en', { numeric: true });

const idNames = new Set(['public-id', 'public_id', 'publicid', 'id', 'name']);
const dateNames = new Set(['date', 'created_at', 'created-at']);

/** A version is the time of the upload, in seconds. */
function dateOf({ created_at, date, version }: Fields): number | undefined {
  return new Date((created_at ?? date ?? Number(version) * 1000) as string).getTime() || undefined;
}

function valueOf(item: GalleryObject, field: string): unknown {
  const fields: Fields = { ...item.asset, ...item };
  const name = field.toLowerCase();
  if (idNames.has(name)) return item.asset?.public_id || item.src || item.publicId;
  if (dateNames.has(name)) return dateOf({ ...fields, version: item.version ?? item.asset?.version });
  const key = field.replace(/^context[.:]/, '');
  // Search gives context flat, and the other APIs under `custom`.
  const context = Object(fields.context);
  return context.custom?.[key] ?? context[key] ?? fields[key];
}

/** Context holds only text, so `1.5` and `-2` are compared as the numbers that they spell. */
const compare = (one: unknown, other: unknown): number =>
  Number(one) - Number(other) || collator.compare(`${one}`, `${other}`);

const isMissing = (value: unknown): boolean => value == null || value === '';

/** The fields that an element has for sorting, which are its `data-` attributes. */
export const dataFields = (attributes: Iterable<[name: string, value: string]>): Record<string, string> =>
  Object.fromEntries(
    [...attributes].flatMap(([name, value]) => (name.startsWith('data-') ? [[name.slice(5), value]] : [])),
  );

/**
 * Orders a list by `public-id`, `date` or a context field, which `-` before it or `desc` after it reverses. Items that
 * lack the field come last, and equal ones keep their order.
 */
export function sortItems<Item>(items: readonly Item[], sort: string, describe: (item: Item) => GalleryObject): Item[] {
  const [, minus, field = '', way = ''] = /^(-?)(.*?)(?:[\s:,]+(asc|desc)\w*)?$/is.exec(sort) ?? [];
  const sign = minus || way.toLowerCase() === 'desc' ? -1 : 1;
  const keyed = items.map((item) => ({ item, value: valueOf(describe(item), field) }));
  const ordered = keyed.filter(({ value }) => !isMissing(value)).sort((a, b) => sign * compare(a.value, b.value));
  return [...ordered, ...keyed.filter(({ value }) => isMissing(value))].map(({ item }) => item);
}
