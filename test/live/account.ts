import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { upload } from '@cld-elements/core';
import { resolveAccount } from '../../packages/server/src/account.js';
import { signedReply } from '../../packages/server/src/signature.js';

assert.ok(
  process.env.CLOUDINARY_URL,
  'Set CLOUDINARY_URL to the account to check: cloudinary://<key>:<secret>@<cloud name>',
);
export const account = resolveAccount({});

/** Everything that the checks store is in here. */
export const folder = `cld-elements-check-${randomBytes(5).toString('hex')}`;

export const api = (method, path, fields?) =>
  fetch(`${account.apiBase}/v1_1/${account.cloudName}/${path}`, {
    method,
    headers: { authorization: `Basic ${btoa(`${account.apiKey}:${account.apiSecret}`)}` },
    body: fields && new URLSearchParams(fields),
  });

const stored = [];

/** Notes an ID for deletion. It is called before the upload, whose answer may be lost. */
export function claim(public_id, resourceType = 'image', type = 'upload') {
  stored.push({ public_id, resourceType, type });
  return public_id;
}

export function store(name, bytes, { resourceType = 'image', params = {}, ...options } = {}) {
  const publicId = claim(`${folder}/${name}`, resourceType, params.type);
  return upload(new File([bytes], name), {
    ...{ ...account, ...options, resourceType, publicId, params: { asset_folder: folder, ...params } },
    sign: (fields) => signedReply(fields, account),
  });
}

/** Fetches as a page on another origin would, and waits while Cloudinary is still rendering. */
export async function get(url, headers = {}) {
  for (let tries = 0; ; tries++) {
    const response = await fetch(url, { headers: { origin: 'http://localhost', ...headers } });
    if (response.status !== 423 || tries === 60) return response;
    await response.body?.cancel();
    await sleep(2000);
  }
}

export async function delivered(url, headers?) {
  const response = await get(url, headers);
  assert.ok(response.ok, `${url} answered ${response.status}: ${response.headers.get('x-cld-error')}`);
  return Object.assign(Buffer.from(await response.arrayBuffer()), {
    headers: response.headers,
    status: response.status,
  });
}

after(async () => {
  const left = [];
  for (const { public_id, resourceType, type } of stored) {
    const path = `resources/${resourceType}/${type}/${encodeURIComponent(public_id)}?versions=true`;
    const { asset_id, versions = [] } = await (await api('GET', path)).json().catch(() => ({}));
    if (!(await api('POST', `${resourceType}/destroy`, { public_id, type })).ok) left.push(public_id);
    // Cloudinary keeps the backups of a deleted asset. The emulator keeps neither those nor an empty folder.
    const ids = versions.map(({ version_id }) => `version_ids[]=${version_id}`).join('&');
    if (ids && ![200, 404, 501].includes((await api('DELETE', `resources/backup/${asset_id}?${ids}`)).status))
      left.push(`the backups of ${public_id}`);
  }
  if (![200, 404, 501].includes((await api('DELETE', `folders/${folder}`)).status)) left.push(`the folder ${folder}`);
  assert.deepEqual(left, [], 'These could not be deleted.');
});
