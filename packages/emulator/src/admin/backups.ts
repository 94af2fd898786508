import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import { originalContent } from '../delivery/content.js';
import { deliveryHeaders } from '../delivery/headers.js';
import type { Exchange } from '../http/exchange.js';
import { Parameters } from '../http/parameters.js';
import type { Reply } from '../http/reply.js';
import { badRequest, Refusal } from '../refusal.js';
import { backupsOf, isoSeconds, type Asset } from '../store/asset.js';
import { describeResource } from '../store/descriptions.js';
import { instructionsIn, isAuthenticated, missing } from '../upload/credentials.js';
import type { AdminCall } from './resources.js';

function findBackup({ assets }: Cloud, assetId: string, versionId?: string): Asset | undefined {
  const asset = assets.all().find((each) => each.assetId === assetId);
  return asset && backupsOf(asset).findLast((each) => each.versionId === (versionId ?? each.versionId));
}

export const describeVersions = (asset: Asset): object[] =>
  backupsOf(asset).map(({ versionId, version, format, bytes, createdAt }) => ({
    version_id: versionId,
    version: `${version}`,
    format: format ?? null,
    size: bytes,
    time: isoSeconds(new Date(createdAt)),
    restorable: true,
  }));

/** Answers `GET download_backup`, which is signed like an upload. */
export async function downloadBackup(cloud: Cloud, exchange: Exchange): Promise<Reply> {
  const fields = Object.fromEntries(exchange.query);
  if (!isAuthenticated(exchange, fields, cloud.settings)) throw missing(fields.api_key ? 'signature' : 'api_key');
  const parameters = new Parameters(instructionsIn(fields));
  const backup = findBackup(cloud, parameters.required('asset_id'), parameters.required('version_id'));
  parameters.finish();
  if (!backup) throw new Refusal(404, 'Version not found');
  const content = await originalContent(cloud, backup);
  return {
    status: 200,
    headers: { ...deliveryHeaders(backup, content), 'Cache-Control': 'no-store' },
    body: content.body,
  };
}

/** The old bytes become a new version, so that what they replace stays in the history. */
async function restore(cloud: Cloud, backup: Asset): Promise<object> {
  const { tags, context, assetFolder, displayName } = cloud.assets.find(backup) ?? backup;
  const file = await cloud.folder.spool(createReadStream(cloud.assets.originalPath(backup)));
  try {
    const draft = { ...backup, tags, context, assetFolder, displayName, versionId: undefined };
    return describeResource(cloud, (await cloud.assets.put(draft, file)).asset);
  } finally {
    await rm(file.path, { force: true });
  }
}

/** Answers `POST resources/restore`. A failure is an entry in a successful reply. */
export async function restoreAssets({ cloud, parameters }: AdminCall): Promise<object> {
  const assetIds = parameters.required('asset_ids').split(',');
  const versions = parameters.text('versions')?.split(',');
  parameters.finish();
  if (versions && versions.length !== assetIds.length) {
    throw badRequest('asset_ids and versions must be of equal length');
  }
  const results = new Map<string, object>();
  for (const [index, assetId] of assetIds.entries()) {
    const backup = findBackup(cloud, assetId, versions?.[index]);
    results.set(assetId, backup ? await restore(cloud, backup) : { error: 'no_backup' });
  }
  return Object.fromEntries(results);
}
