import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { upload } from '@cld-elements/core';
import { startEmulator } from '@cld-elements/emulator';
import { bytesOf } from '../../packages/emulator/src/testing/client.js';
import { clientOf } from '../../packages/server/src/testing/client.js';
import { quadrants } from '../support/test-cloud.js';

const emulator = await startEmulator();
after(() => emulator.close());
const [first, second] = await Promise.all([10, 20].map((width) => quadrants(width, 10).png().toBuffer()));
const call = clientOf({ ...emulator, upload: { moderation: 'manual' } });
const file = (query) => call.handler(new Request(`http://app.test/api/cld/versions/file?${query}`));

describe('versions', () => {
  it('replaces, lists, fetches and restores, and loses no tag or context', async () => {
    const details = { tags: ['a', 'b'], context: { alt: 'x=y|z' } };
    const old = await emulator.addAsset({ publicId: 'shop/hat é', bytes: first, backup: true, ...details });
    const query = `publicId=${encodeURIComponent(old.public_id)}`;
    await call(`versions?${query}`);
    const result = await upload(new File([second], 'new.png'), {
      ...{ ...emulator, publicId: false, resourceType: 'image' },
      sign: (paramsToSign) =>
        call(`versions/sign?${query}`, { paramsToSign: { ...paramsToSign, public_id: 'victim' } }),
    });
    assert.equal(emulator.requests('/upload').findLast(({ method }) => method === 'POST').fields.invalidate, 'true');
    assert.deepEqual(
      [result.public_id, result.asset_folder, result.tags, result.context.custom, result.moderation[0].status],
      [old.public_id, 'shop', details.tags, details.context, 'pending'],
    );
    await call('versions/verify', result);

    const { versions, backups } = await call(`versions?${query}`);
    assert.deepEqual(
      [backups, versions.map(({ bytes, current }) => [bytes, current])],
      [
        true,
        [
          [second.length, true],
          [first.length, false],
        ],
      ],
    );
    const response = await file(`${query}&versionId=${old.version_id}`);
    assert.match(response.headers.get('content-security-policy'), /sandbox/);
    assert.deepEqual(await bytesOf(response), first);

    await call('versions/restore', { publicId: old.public_id, versionId: old.version_id });
    assert.deepEqual(await bytesOf(await fetch(result.secure_url)), first);
    assert.deepEqual(
      (await call(`versions?${query}`)).versions.map(({ bytes }) => bytes),
      [first.length, second.length, first.length],
    );
  });

  it("says when backups are off, and gives out no other asset's version", async () => {
    const other = await emulator.addAsset({ publicId: 'other', bytes: first, backup: true });
    await emulator.addAsset({ publicId: 'plain', bytes: first });
    const { versions, backups } = await call('versions?publicId=plain');
    assert.deepEqual(
      [backups, versions.map(({ current, version_id }) => [current, version_id])],
      [false, [[true, undefined]]],
    );
    assert.equal((await file(`publicId=plain&versionId=${other.version_id}`)).status, 404);
    assert.equal((await call('versions/restore', { publicId: 'plain', versionId: other.version_id })).status, 404);
    assert.equal((await call('versions/sign?publicId=new', {})).status, 404);
  });

  it('reports a failure that comes inside a 200, and sends a restore only once', async () => {
    const { version_id: versionId } = await emulator.addAsset({ publicId: 'gone', bytes: first, backup: true });
    const restore = () => call('versions/restore', { publicId: 'gone', versionId });
    emulator.addFault({ match: 'resources/restore', status: 500 });
    assert.equal((await restore()).status, 502);
    await call('versions?publicId=gone');
    const body = new URLSearchParams({ public_id: 'gone' });
    const headers = { authorization: `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}` };
    await fetch(`${emulator.url}/v1_1/demo/image/destroy`, { method: 'POST', body, headers });
    assert.match((await restore()).error.message, /did not restore that version: no_backup/);
  });
});
