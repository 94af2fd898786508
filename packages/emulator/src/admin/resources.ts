import type { Cloud } from '../cloud.js';
import type { Parameters } from '../http/parameters.js';
import { decide } from '../moderation/verdicts.js';
import { badRequest, Refusal } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import { describeDerivative, describeResource } from '../store/descriptions.js';
import { describeVersions } from './backups.js';
import { listPage, readMaxResults, readProjection, type Listing } from './listing.js';

const MAX_IDS = 100;

export interface AdminCall {
  cloud: Cloud;
  parameters: Parameters;
  /** For lists whose items may hold commas. */
  query: URLSearchParams;
  /** The decoded parts of the path that the route's pattern names. */
  path: Partial<Record<'resourceType' | 'type' | 'publicId' | 'assetId' | 'tag' | 'date' | 'preset', string>>;
}

/** The assets of the resource type and delivery type in the path, where it has them. */
const inScope = ({ cloud, path }: AdminCall): Asset[] =>
  cloud.assets
    .all()
    .filter(
      ({ resourceType, type }) => resourceType === (path.resourceType ?? resourceType) && type === (path.type ?? type),
    );

function listByIds(call: AdminCall, name: string, idOf: (asset: Asset) => string): Listing {
  const { cloud, parameters, query } = call;
  parameters.required(name);
  const ids = [...query.getAll(`${name}[]`), ...query.getAll(name)];
  if (ids.length > MAX_IDS) throw badRequest(`${name} takes up to ${MAX_IDS} IDs, not ${ids.length}`);
  const found = inScope(call).filter((asset) => ids.includes(idOf(asset)));
  readMaxResults(parameters);
  return { resources: found.map(readProjection(cloud, parameters)) };
}

export function listResources(call: AdminCall): Listing {
  const { cloud, parameters } = call;
  const type = call.path.type ?? parameters.text('type');
  const scoped = { ...call, path: { ...call.path, type } };
  if (parameters.text('public_ids')) return listByIds(scoped, 'public_ids', (asset) => asset.publicId);
  const prefix = parameters.text('prefix');
  if (prefix !== undefined) {
    if (!type) throw badRequest('Missing required parameter - type');
    const matching = inScope(scoped).filter(({ publicId }) => publicId.startsWith(prefix));
    return listPage(cloud, parameters, matching, 'id');
  }
  const startAt = parameters.text('start_at');
  const since = startAt === undefined ? -Infinity : Date.parse(startAt);
  if (Number.isNaN(since)) throw badRequest(`Invalid value ${startAt} for parameter start_at`);
  const recent = inScope(scoped).filter(({ createdAt }) => Date.parse(createdAt) >= since);
  return listPage(cloud, parameters, recent);
}

export const listByAssetIds = (call: AdminCall): Listing => listByIds(call, 'asset_ids', (asset) => asset.assetId);

export function listByTag(call: AdminCall): Listing {
  const tagged = inScope(call).filter(({ tags }) => tags.includes(call.path.tag ?? ''));
  return listPage(call.cloud, call.parameters, tagged);
}

export function listByContext(call: AdminCall): Listing {
  const key = call.parameters.required('key');
  const value = call.parameters.text('value');
  const matching = inScope(call).filter(
    ({ context }) => Object.hasOwn(context, key) && (value === undefined || context[key] === value),
  );
  return listPage(call.cloud, call.parameters, matching);
}

export function listByAssetFolder({ cloud, parameters, query }: AdminCall): Listing {
  // The empty name is the root folder.
  const folder = query.get('asset_folder') === '' ? '' : parameters.required('asset_folder').replace(/^\/|\/$/g, '');
  const resourceType = parameters.text('resource_type');
  const assets = cloud.assets.all().filter(({ type }) => type !== 'fetch');
  if (folder && !assets.some(({ assetFolder }) => `${assetFolder}/`.startsWith(`${folder}/`))) {
    throw new Refusal(404, `Folder doesn't exist - ${folder}`);
  }
  const inside = assets.filter(
    (asset) => asset.assetFolder === folder && asset.resourceType === (resourceType ?? asset.resourceType),
  );
  return { total_count: inside.length, ...listPage(cloud, parameters, inside) };
}

function findResource(call: AdminCall): Asset {
  const { path } = call;
  const asset = inScope(call).find(({ publicId, assetId }) => publicId === path.publicId || assetId === path.assetId);
  if (!asset) throw new Refusal(404, `Resource not found - ${path.publicId ?? path.assetId}`);
  return asset;
}

/** All of an asset's derivatives, unless `max_results` asks for them a page at a time. */
function derivedPage({ cloud, parameters }: AdminCall, asset: Asset): object {
  const all = cloud.derivatives.of(asset);
  const cursor = parameters.text('derived_next_cursor');
  const start = cursor === undefined ? 0 : all.findIndex(({ id }) => id === cursor);
  if (start < 0) throw badRequest(`Invalid value ${cursor} for parameter derived_next_cursor`);
  const end = parameters.text('max_results') ? start + readMaxResults(parameters) : all.length;
  return {
    derived: all.slice(start, end).map((derivative) => describeDerivative(cloud, asset, derivative)),
    derived_next_cursor: all[end]?.id,
  };
}

export function resourceDetails(call: AdminCall): object {
  const { cloud, parameters } = call;
  const asset = findResource(call);
  const latest = asset.moderation?.findLast(({ status }) => status !== 'queued' && status !== 'aborted');
  const withPages = parameters.boolean('pages');
  return {
    ...describeResource(cloud, asset),
    etag: asset.etag,
    pages: withPages ? asset.pages : undefined,
    ...derivedPage(call, asset),
    // Cloudinary marks a rejected asset as it does a deleted one.
    placeholder: latest?.status === 'rejected' || undefined,
    moderation_kind: latest?.kind,
    moderation_status: latest?.status,
    versions: parameters.boolean('versions') ? describeVersions(asset) : undefined,
  };
}

/** Takes a reviewer's verdict, which is the only change that the emulator knows. */
export async function updateResource(call: AdminCall): Promise<object> {
  const { cloud, parameters } = call;
  const status = parameters.text('moderation_status');
  parameters.finish();
  if (status !== 'approved' && status !== 'rejected') {
    throw badRequest('moderation_status must be approved or rejected');
  }
  await decide(cloud, findResource(call), 'manual', status);
  return resourceDetails(call);
}
