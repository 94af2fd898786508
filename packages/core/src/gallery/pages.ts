import { callServer, type ServerRequest } from '../call-server.js';
import { failureOf } from '../delivery-failure.js';
import { CldError, fail } from '../error.js';
import { assetUrl } from '../url/asset-url.js';
import type { AssetOptions } from '../url/asset.js';
import type { GalleryItem, GalleryPage } from './items.js';

/** Reads a list, or an object that holds one as `items` or `resources`, with `nextCursor` or `next_cursor`. */
export function readPage(body: unknown, origin: string): GalleryPage {
  const { items, resources, nextCursor, next_cursor } = Object(body);
  const list: unknown = Array.isArray(body) ? body : (items ?? resources);
  if (!Array.isArray(list)) fail('decode', `${origin} must give a JSON list, or { items, nextCursor }.`);
  const cursor: unknown = nextCursor ?? next_cursor;
  return { items: list, nextCursor: cursor ? `${cursor}` : null };
}

/** One page from a JSON URL, which gets the cursor as `?cursor=`. */
export async function fetchPage(url: URL, cursor: string | undefined, request: ServerRequest): Promise<GalleryPage> {
  if (cursor) url.searchParams.set('cursor', cursor);
  // Any JSON will do here, since reading it says more about a wrong shape.
  return readPage(await callServer(url.href, { ...request, isExpected: () => true }), url.href);
}

/** A tag that nothing has answers 404, and so does a cloud that does not exist. */
function isUnusedTag({ status, headers }: Response, tag: string): boolean {
  const reason = headers.get('x-cld-error')?.replace(tag, '') ?? '';
  return status === 404 && !/customer|cloud/i.test(reason);
}

/** Every asset with a tag, up to 1,000, from Cloudinary's client-side list. */
export async function fetchTag(options: AssetOptions, tag: string, signal: AbortSignal): Promise<GalleryPage> {
  const url = assetUrl({ ...options, publicId: tag, type: 'list', extension: 'json', forceVersion: false });
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (response && isUnusedTag(response, tag)) return { items: [] };
  if (response?.status === 401 || response?.status === 403) {
    const remedy =
      'Accounts restrict such lists by default: clear "Resource list" in the security settings, or set server.';
    throw new CldError('unauthorized', `Cloudinary refused the list for the tag "${tag}". ${remedy}`, response.status);
  }
  if (!response?.ok) throw failureOf(url, response);
  const { items } = readPage(await response.json().catch(() => null), url);
  return { items: items.map((item) => ({ resource_type: options.resourceType, ...(item as object) }) as GalleryItem) };
}
