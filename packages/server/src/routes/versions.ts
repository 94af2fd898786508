import * as v from 'valibot';
import { fieldsOf, orderVersions, type VersionsReport } from '@cld-elements/core';
import { callAdmin, callResource, type AssetName } from '../admin-api.js';
import { groupOf } from '../cache.js';
import { harmless } from '../delivery.js';
import type { Resource } from '../options.js';
import { Refusal } from '../refusal.js';
import { assetName, readBody, readQuery, type Route } from '../route.js';
import type { Settings } from '../settings.js';
import { signatureOf, signedReply } from '../signature.js';
import { analysisFields } from '../upload-policy.js';
import { proofSchema, verifyUpload } from '../upload-proof.js';
import { deliver } from '../upstream.js';

interface Backup {
  version_id: string;
  version: string;
  format?: string | null;
  size?: number;
  time?: string;
  restorable?: boolean;
}

const ofVersion = v.object({
  ...assetName.entries,
  versionId: v.pipe(v.string(), v.regex(/^\w{1,64}$/, 'Not a version ID')),
});

const backupsOf = ({ versions }: Resource): Backup[] => (Array.isArray(versions) ? versions : []);

const details = (settings: Settings, name: Required<AssetName>): Promise<Resource & { stale?: true }> =>
  settings.cache.get({
    group: groupOf(name.publicId),
    key: ['versions', name.resourceType, name.type, name.publicId],
    maxAge: (settings.maxAge?.versions ?? 300) * 1000,
    load: () => callResource(settings, name, { query: { versions: true } }),
  });

function historyOf(resource: Resource & { stale?: true }): VersionsReport {
  const { version, created_at, bytes, format, secure_url, placeholder, stale } = resource;
  const kept = backupsOf(resource).map((backup) => ({
    version: backup.version,
    version_id: backup.version_id,
    created_at: backup.time,
    bytes: backup.size,
    format: backup.format,
    restorable: backup.restorable !== false,
    current: !placeholder && Number(backup.version) === version,
  }));
  // The upload that is delivered has no backup if backups were off when it was made.
  const live =
    placeholder || kept.some(({ current }) => current)
      ? []
      : [{ version, created_at, bytes, format, secure_url, current: true }];
  const versions = orderVersions([...kept, ...live]);
  return { versions, backups: resource.backup === true || (kept.length > 0 && live.length === 0), stale };
}

/** A version's asset ID is looked up, never taken from the browser, so `authorize` has seen whose file it is. */
async function assetIdOf(settings: Settings, { versionId, ...name }: v.InferOutput<typeof ofVersion>): Promise<string> {
  const resource = await details(settings, name);
  if (!backupsOf(resource).some(({ version_id }) => version_id === versionId)) {
    throw new Refusal(404, 'not-found', `"${name.publicId}" has no backup of that version.`);
  }
  return `${resource.asset_id}`;
}

/** `GET versions`: an asset's history, newest first. */
export const versions: Route = async (request, settings) => {
  const name = readQuery(request, assetName);
  await settings.authorize(request, 'versions', { publicId: name.publicId });
  return historyOf(await details(settings, name));
};

/** `GET versions/file`: the bytes of one version, from its backup. */
export const versionFile: Route = async (request, settings) => {
  const asked = readQuery(request, ofVersion);
  await settings.authorize(request, 'versions', { publicId: asked.publicId });
  const timestamp = `${Math.floor(Date.now() / 1000)}`;
  const fields = { asset_id: await assetIdOf(settings, asked), version_id: asked.versionId, timestamp };
  const query = new URLSearchParams({ ...fields, api_key: settings.apiKey, signature: signatureOf(fields, settings) });
  const url = `${settings.apiBase}/v1_1/${settings.cloudName}/download_backup?${query}`;
  const { body, headers } = await deliver(url, '*/*', request, settings);
  const reply = new Headers({
    'content-type': headers.get('content-type') ?? 'application/octet-stream',
    'cache-control': 'private, max-age=3600',
  });
  return new Response(body, { headers: harmless(reply) });
};

/** `POST versions/restore`: makes a version the one that is delivered, and answers with the new history. */
export const restore: Route = async (request, settings) => {
  const asked = await readBody(request, ofVersion);
  await settings.authorize(request, 'restore', { publicId: asked.publicId });
  const assetId = await assetIdOf(settings, asked);
  const reply = await callAdmin<Record<string, { error?: string } | null>>(settings, ['resources', 'restore'], {
    json: { asset_ids: [assetId], versions: [asked.versionId] },
  }).finally(() => settings.cache.forget(asked.publicId));
  // A failure comes inside a reply of 200.
  const [result] = Object.values(reply);
  if (!result || result.error) {
    throw new Refusal(409, 'not-restored', `Cloudinary did not restore that version: ${result?.error ?? 'no result'}.`);
  }
  return { restored: asked.versionId };
};

/** `POST versions/sign`: signs the replacement of an asset that exists. The browser chooses none of the fields. */
export const signReplacement: Route = async (request, settings) => {
  const name = readQuery(request, assetName);
  await readBody(request, v.object({}));
  await settings.authorize(request, 'replace', { publicId: name.publicId });
  const old = await callResource(settings, name, { query: { versions: true } });
  const params = {
    type: name.type,
    overwrite: true,
    invalidate: true,
    backup: historyOf(old).backups || undefined,
    asset_folder: old.asset_folder as string | undefined,
    display_name: old.display_name as string | undefined,
    allowed_formats: settings.upload?.formats,
    ...analysisFields(settings.upload),
  };
  // An upload that overwrites would otherwise clear the tags and the context.
  const kept = { tags: old.tags as string[], context: old.context?.custom, publicId: name.publicId };
  return signedReply({ ...fieldsOf({ ...kept, params }, ''), timestamp: `${Math.floor(Date.now() / 1000)}` }, settings);
};

/** `POST versions/verify`: hears that a replacement has arrived, so that no old history is served. */
export const verifyReplacement: Route = async (request, settings) => {
  const proof = await readBody(request, proofSchema);
  await settings.authorize(request, 'replace', { publicId: proof.public_id });
  const { publicId, version } = verifyUpload(proof, settings);
  await settings.cache.forget(publicId);
  return { public_id: publicId, version };
};
