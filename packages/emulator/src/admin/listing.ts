import type { Cloud } from '../cloud.js';
import type { Parameters } from '../http/parameters.js';
import { badRequest } from '../refusal.js';
import { keyOf, type Asset } from '../store/asset.js';
import { describeResource, type Resource } from '../store/descriptions.js';

const MAX_RESULTS = 500;
const CURSOR_MARK = 'after ';

export interface Listing {
  resources: Partial<Resource>[];
  next_cursor?: string;
  total_count?: number;
}

/** How each asset is shown: tags, context and moderation are opt-in, and `fields` overrides everything. */
export function readProjection(cloud: Cloud, parameters: Parameters): (asset: Asset) => Partial<Resource> {
  const hidden = ['tags', 'context', 'moderation'].filter(
    (name) => !parameters.boolean(name === 'moderation' ? 'moderations' : name),
  );
  const fields = parameters.list('fields');
  const isShown = (name: string): boolean =>
    fields.length > 0 ? ['public_id', 'asset_id', ...fields].includes(name) : !hidden.includes(name);
  return (asset) =>
    Object.fromEntries(Object.entries(describeResource(cloud, asset)).filter(([name]) => isShown(name)));
}

export const cursorAfter = (key: string): string => Buffer.from(CURSOR_MARK + key).toString('hex');

export function readCursor(parameters: Parameters): string | undefined {
  const cursor = parameters.text('next_cursor');
  if (cursor === undefined) return undefined;
  const text = Buffer.from(cursor, 'hex').toString();
  if (!text.startsWith(CURSOR_MARK)) throw badRequest(`Invalid next_cursor ${cursor}`);
  return text.slice(CURSOR_MARK.length);
}

export function readMaxResults(parameters: Parameters): number {
  const text = parameters.text('max_results') ?? '10';
  if (!/^[1-9]\d*$/.test(text)) throw badRequest(`Invalid value ${text} for parameter max_results`);
  return Math.min(Number(text), MAX_RESULTS);
}

/**
 * One page of assets, newest first or by public ID. The cursor holds the last sort key rather than an offset, so
 * uploads and deletions between two pages neither repeat nor skip an asset.
 */
export function listPage(
  cloud: Cloud,
  parameters: Parameters,
  assets: Asset[],
  order: 'time' | 'id' = 'time',
): Listing {
  const project = readProjection(cloud, parameters);
  const size = readMaxResults(parameters);
  const after = readCursor(parameters);
  const direction = parameters.oneOf('direction', ['asc', 'desc', '1', '-1'], 'desc');
  // As on Cloudinary, a list by prefix is always in ascending order.
  const ascending = order === 'id' || direction === 'asc' || direction === '1';
  const precedes = (a: string, b: string): boolean => (ascending ? a < b : a > b);

  const rest = assets
    .map((asset) => ({ asset, key: `${order === 'id' ? asset.publicId : asset.createdAt}\0${keyOf(asset)}` }))
    .filter(({ key }) => after === undefined || precedes(after, key))
    .sort((a, b) => (precedes(a.key, b.key) ? -1 : 1));
  const last = rest.length > size ? rest[size - 1] : undefined;
  return {
    resources: rest.slice(0, size).map(({ asset }) => project(asset)),
    next_cursor: last && cursorAfter(last.key),
  };
}
