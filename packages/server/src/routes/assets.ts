import * as v from 'valibot';
import { callAdmin } from '../admin-api.js';
import type { Resource, Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, readQuery, storablePath, type Route } from '../route.js';

const query = v.pipe(
  v.object({
    folder: v.optional(storablePath),
    tag: v.optional(storablePath),
    resourceType: v.optional(v.picklist(['image', 'video']), 'image'),
    cursor: v.optional(v.pipe(v.string(), v.regex(/^[\w+/=-]{1,2000}$/, 'Not a cursor that this route gave'))),
  }),
  v.check(({ folder, tag }) => !folder !== !tag, 'Give either folder or tag'),
);

/** Only what a gallery needs. The rest of an asset's context, and its signed URL, are not a visitor's business. */
function shown({ public_id, version, resource_type, format, width, height, created_at, context }: Resource): object {
  const { alt, caption } = context?.custom ?? {};
  return { public_id, version, resource_type, format, width, height, created_at, alt, caption };
}

async function list(
  settings: Settings,
  { folder = '', tag, resourceType, cursor }: v.InferOutput<typeof query>,
): Promise<object> {
  const page = (path: string[], more?: object): Promise<{ resources: Resource[]; next_cursor?: string }> =>
    callAdmin(settings, ['resources', ...path], {
      query: { max_results: settings.pageSize ?? 60, next_cursor: cursor, context: true, ...more },
    });
  const reply = await (
    tag ? page([resourceType, 'tags', tag]) : page(['by_asset_folder'], { asset_folder: folder })
  ).catch((error: unknown) => {
    if (tag || !(error instanceof Refusal)) throw error;
    // A folder exists only once something is in it.
    if (error.status === 404) return { resources: [], next_cursor: undefined };
    // An account with fixed folders has no such call. There a folder is the start of the ID.
    if (error.cause !== 400) throw error;
    return page([resourceType, 'upload'], { prefix: `${folder}/` });
  });
  const items = reply.resources.filter(
    ({ type, resource_type, placeholder }) => type === 'upload' && resource_type !== 'raw' && !placeholder,
  );
  return { items: items.map(shown), nextCursor: reply.next_cursor };
}

/** `GET assets`: a page of the public pictures and videos in a folder or with a tag. */
export const assets: Route = async (request, settings) => {
  const asked = readQuery(request, query);
  await authorized(settings, request, 'assets', { folder: asked.folder, tag: asked.tag });
  return settings.cache.get({
    group: 'assets',
    key: ['assets', asked.folder, asked.tag, asked.resourceType, asked.cursor],
    maxAge: (settings.maxAge?.assets ?? 300) * 1000,
    load: () => list(settings, asked),
  });
};
