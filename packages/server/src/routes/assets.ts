import * as v from 'valibot';
import { callAdmin } from '../admin-api.js';
import { cached } from '../cache.js';
import type { Resource, Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, checked, storablePath, type Route } from '../route.js';

const query = v.pipe(
  v.object({
    folder: v.optional(storablePath),
    tag: v.optional(storablePath),
    resourceType: v.optional(v.picklist(['image', 'video']), 'image'),
    cursor: v.optional(v.pipe(v.string(), v.regex(/^[\w+/=-]{1,2000}$/, 'Not a cursor that this route gave'))),
  }),
  v.check(({ folder, tag }) => !folder !== !tag, 'Give either folder or tag'),
);

const lifetime = 5 * 60_000;

/** Only what a gallery needs. The rest of an asset's context, and its signed URL, are not a visitor's business. */
function shown({ public_id, version, resource_type, format, width, height, created_at, context }: Resource): object {
  const { alt, caption } = context?.custom ?? {};
  return { public_id, version, resource_type, format, width, height, created_at, alt, caption };
}

async function list(
  settings: Settings,
  { folder = '', tag, resourceType, cursor }: v.InferOutput<typeof query>,
): Promise<object> {
  const asked = {
    max_results: settings.pageSize ?? 60,
    next_cursor: cursor,
    context: true,
    resource_type: resourceType,
  };
  const reply = await callAdmin(settings, (api, options) =>
    tag
      ? api.resources_by_tag(tag, { ...options, ...asked })
      : api.resources_by_asset_folder(folder, { ...options, ...asked }),
  ).catch((error: unknown) => {
    if (tag || !(error instanceof Refusal)) throw error;
    // A folder exists only once something is in it.
    if (error.status === 404) return { resources: [] };
    // An account with fixed folders has no such call. There a folder is the start of the ID.
    if (error.cause !== 400) throw error;
    return callAdmin(settings, (api, options) =>
      api.resources({ ...options, ...asked, type: 'upload', prefix: `${folder}/` }),
    );
  });
  const resources: Resource[] = reply.resources;
  const items = resources.filter(
    ({ type, resource_type, placeholder }) => type === 'upload' && resource_type !== 'raw' && !placeholder,
  );
  return { items: items.map(shown), nextCursor: reply.next_cursor };
}

/** `GET assets`: a page of the public pictures and videos in a folder or with a tag. */
export const assets: Route = async (request, settings) => {
  const asked = checked(query, Object.fromEntries(new URL(request.url).searchParams));
  await authorized(settings, request, 'assets', { folder: asked.folder, tag: asked.tag });
  const key = JSON.stringify([asked.folder, asked.tag, asked.resourceType, asked.cursor]);
  return cached(settings, 'assets', key, lifetime, () => list(settings, asked));
};
