import { listViews } from '../analytics/routes.js';
import type { Cloud } from '../cloud.js';
import { assertLocalCaller } from '../http/cors.js';
import type { Exchange } from '../http/exchange.js';
import { Parameters } from '../http/parameters.js';
import { percentDecode } from '../http/percent-encoding.js';
import { jsonReply, type Reply } from '../http/reply.js';
import { Refusal } from '../refusal.js';
import { RESOURCE_TYPES, UPLOAD_TYPES } from '../store/asset.js';
import { hasBasicAuth } from '../upload/credentials.js';
import { withForm } from '../upload/form.js';
import { downloadBackup, restoreAssets } from './backups.js';
import { presetDetails } from './presets.js';
import {
  listByAssetFolder,
  listByAssetIds,
  listByContext,
  listByTag,
  listResources,
  resourceDetails,
  updateResource,
  type AdminCall,
} from './resources.js';
import { usageReport } from './usage.js';

const OF_KIND = `resources/(?<resourceType>${RESOURCE_TYPES.join('|')})`;
const OF_TYPE = `${OF_KIND}/(?<type>${UPLOAD_TYPES.join('|')}|fetch)`;

const configuration = ({ cloud, parameters }: AdminCall): object => ({
  cloud_name: cloud.settings.cloud,
  settings: parameters.boolean('settings') ? { folder_mode: cloud.settings.folderMode } : undefined,
});

/** An account with fixed folders lacks the call for asset folders, and says so with a web page. */
const NO_SUCH_PAGE: Reply = {
  status: 404,
  headers: { 'Content-Type': 'text/html; charset=utf-8' },
  body: Buffer.from('<!doctype html><title>Page not found</title><h1>Page not found</h1>'),
};

/** Patterns over the method and the path after the cloud name. */
const ROUTES: [pattern: string, answer: (call: AdminCall) => object | Promise<object>][] = [
  ['GET ping', () => ({ status: 'ok' })],
  ['GET config', configuration],
  ['GET usage', usageReport],
  ['GET usage/(?<date>[^/]+)', usageReport],
  ['GET upload_presets/(?<preset>[^/]+)', presetDetails],
  ['POST resources/restore', restoreAssets],
  [`POST ${OF_TYPE}/(?<publicId>.+)`, updateResource],
  ['GET video/analytics/views', listViews],
  ['GET resources/by_asset_folder', listByAssetFolder],
  ['GET resources/by_asset_ids', listByAssetIds],
  ['GET resources/(?<assetId>[0-9a-f]{32})', resourceDetails],
  [`GET ${OF_KIND}`, listResources],
  [`GET ${OF_KIND}/tags/(?<tag>.+)`, listByTag],
  [`GET ${OF_KIND}/context`, listByContext],
  [`GET ${OF_TYPE}`, listResources],
  [`GET ${OF_TYPE}/(?<publicId>.+)`, resourceDetails],
];

function parametersOf(query: URLSearchParams): Parameters {
  const names = [...new Set(query.keys())];
  return new Parameters(
    Object.fromEntries(names.map((name) => [name.replace(/\[\]$/, ''), query.getAll(name).join()])),
  );
}

/** Answers the Admin API, or resolves to undefined if `path`, which follows the cloud name, is not one of its routes. */
export async function adminApi(cloud: Cloud, exchange: Exchange, path: string): Promise<Reply | undefined> {
  if (`${exchange.method} ${path}` === 'GET download_backup') {
    assertLocalCaller(exchange.headers, 'The Admin API routes');
    return downloadBackup(cloud, exchange);
  }
  for (const [pattern, answer] of ROUTES) {
    const match = new RegExp(`^${pattern}/?$`).exec(`${exchange.method} ${path}`);
    if (!match) continue;
    // The default secret is public, so credentials alone would let any site list the user's media folder.
    assertLocalCaller(exchange.headers, 'The Admin API routes');
    if (!hasBasicAuth(exchange, cloud.settings)) {
      throw new Refusal(401, 'Invalid credentials: use HTTP Basic key:secret');
    }
    if (answer === listByAssetFolder && cloud.settings.folderMode === 'fixed') return NO_SUCH_PAGE;
    const parts = Object.entries(match.groups ?? {}).map(([name, value]) => [name, percentDecode(value, 'the path')]);
    const [exceeded, headers] = cloud.rateLimit.spend();
    if (exceeded) return jsonReply({ error: { message: 'Rate Limit Exceeded' } }, 420, headers);
    const parameters =
      exchange.method === 'POST'
        ? await withForm(cloud, exchange, async ({ fields }) => new Parameters(fields))
        : parametersOf(exchange.query);
    const body = await answer({ cloud, parameters, query: exchange.query, path: Object.fromEntries(parts) });
    parameters.finish();
    return jsonReply(body, 200, headers);
  }
  return undefined;
}
