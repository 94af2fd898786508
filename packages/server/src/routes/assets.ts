import * as v from 'valibot';
import { AdminFailure, callAdmin, isNotFound } from '../admin-api.js';
import type { Resource } from '../options.js';
import { readQuery, storablePath, type Route } from '../route.js';
import type { Settings } from '../settings.js';

const query = v.pipe(
  v.object({
    folder: v.optional(storablePath),
    tag: v.optional(storablePath),
    resourceType: v.optional(v.picklist(['image', 'video'])),
    cursor: v.optional(v.pipe(v.string(), v.regex(/^[\w+/=-]{1,2000}$/, 'Not a cursor that this route gave'))),
  }),
  v.check(({ folder, tag }) => Boolean(folder) !== Boolean(tag), 'Give either folder or tag'),
);

type Query = v.InferOutput<typeof query>;

interface Page {
  resources: Resource[];
  next_cursor?: string;
}

/** A cursor of a list by prefix: the resource type that it has reached, and Cloudinary's own cursor within that. */
const prefixCursor = /^prefix-(?<kind>image|video)-(?<within>.*)$/;

async function fetchPage(settings: Settings, path: string[], more: object): Promise<Page> {
  const page = await callAdmin<Page>(settings, ['resources', ...path], {
    query: { max_results: settings.pageSize ?? 60, context: true, ...more },
  });
  if (!Array.isArray(page.resources)) throw new AdminFailure('its answer holds no list of assets.');
  return page;
}

/** With fixed folders, a folder is the start of the ID. Such a list has one resource type, so videos follow pictures. */
async function listByPrefix(settings: Settings, asked: Query): Promise<Page> {
  const { kind = asked.resourceType ?? 'image', within } = prefixCursor.exec(asked.cursor ?? '')?.groups ?? {};
  const prefix = `${asked.folder}/`;
  const page = await fetchPage(settings, [kind, 'upload'], { prefix, next_cursor: within || undefined });
  // The app allowed this folder, and was not asked about those inside it.
  const resources = page.resources.filter(({ public_id }) => !public_id.includes('/', prefix.length));
  if (page.next_cursor) return { resources, next_cursor: `prefix-${kind}-${page.next_cursor}` };
  if (kind === 'video' || asked.resourceType) return { resources };
  const videos = await listByPrefix(settings, { ...asked, cursor: 'prefix-video-' });
  return { ...videos, resources: [...resources, ...videos.resources] };
}

async function listFolder(settings: Settings, asked: Query): Promise<Page> {
  if (prefixCursor.test(asked.cursor ?? '')) return listByPrefix(settings, asked);
  try {
    return await fetchPage(settings, ['by_asset_folder'], { asset_folder: asked.folder, next_cursor: asked.cursor });
  } catch (error) {
    // A dynamic folder exists only once something is in it.
    if (isNotFound(error)) return { resources: [] };
    // An account with fixed folders has no such call.
    const lacksCall = error instanceof AdminFailure && (error.upstreamStatus === 404 || error.upstreamStatus === 400);
    if (lacksCall && !asked.cursor) return listByPrefix(settings, asked);
    throw error;
  }
}

/** Only what a gallery needs. The rest of an asset's context, and its signed URL, are not a visitor's business. */
function shown({ public_id, version, resource_type, format, width, height, created_at, context }: Resource): object {
  const { alt, caption } = context?.custom ?? {};
  return { public_id, version, resource_type, format, width, height, created_at, alt, caption };
}

async function list(settings: Settings, asked: Query): Promise<object> {
  const { tag, resourceType = 'image', cursor } = asked;
  const page = tag
    ? await fetchPage(settings, [resourceType, 'tags', tag], { next_cursor: cursor })
    : await listFolder(settings, asked);
  const items = page.resources.filter(
    ({ type, resource_type, placeholder }) => type === 'upload' && resource_type !== 'raw' && !placeholder,
  );
  return { items: items.map(shown), nextCursor: page.next_cursor };
}

/** `GET assets`: a page of the public pictures and videos in a folder or with a tag. */
export const assets: Route = async (request, settings) => {
  const asked = readQuery(request, query);
  await settings.authorize(request, 'assets', { folder: asked.folder, tag: asked.tag });
  return settings.cache.get({
    group: 'assets',
    key: ['assets', asked.folder, asked.tag, asked.resourceType, asked.cursor],
    maxAge: (settings.maxAge?.assets ?? 300) * 1000,
    load: () => list(settings, asked),
  });
};
