import { dataFields, sortItems, type GalleryObject } from '@cld-elements/core';
import type { Collection, Member } from './collection.js';

/** A list that comes page by page is fetched whole before it is sorted, but not without end. */
const mostAwaited = 10_000;

const known = new WeakMap<Collection, { from: readonly Member[]; sort: string; members: Member[] }>();

/** A collection in order. It has no members while pages are still to come, and the gallery therefore asks for those. */
export function sorted(collection: Collection, sort: string, describe: (member: Member) => GalleryObject): Collection {
  const { members: from, complete, error } = collection;
  if (!complete && !error && from.length < mostAwaited) return { members: [], complete };
  const last = known.get(collection);
  if (last?.from === from && last.sort === sort) return { members: last.members, complete };
  const fieldsOf = (member: Member): GalleryObject => {
    const attributes = member instanceof Element ? [...member.attributes] : [];
    return { ...dataFields(attributes.map(({ name, value }) => [name, value])), ...describe(member) };
  };
  const members = sortItems(from, sort, fieldsOf);
  known.set(collection, { from, sort, members });
  return { members, complete };
}
