import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { startEmulator } from '../index.js';
import { bytesOf, clientOf, md5, until } from '../testing/client.js';
import { quadrants, waves } from '../testing/images.js';
import { scratchEmulator, scratchFolder, scratchOrigin } from '../testing/scratch.js';
import { sdkFor } from '../testing/sdk.js';

const [first, second] = [await quadrants(), await waves()];
const posted = [];
const hooks = await scratchOrigin(async (request, response) => {
  posted.push({ body: await text(request), headers: request.headers });
  response.writeHead(posted.length === 1 ? 500 : 200).end();
});
const emulator = await scratchEmulator({ moderationDelay: 0, fetchAllow: [hooks] });
const { uploader, api, utils } = await sdkFor(emulator);
const send = (bytes, options) => uploader.upload(`data:image/png;base64,${bytes.toString('base64')}`, options);
const steps = async (id) => (await api.resource(id)).moderation.map(({ kind, status }) => `${kind} ${status}`).join();

test('add-ons take turns, a reviewer has the last word, and the SDK accepts each webhook', async () => {
  const options = { moderation: 'aws_rek|webpurify|manual', categorization: 'aws_rek_tagging', auto_tagging: 0.6 };
  const { moderation, tags } = await send(first, {
    ...options,
    public_id: 'fine',
    notification_url: `http://${hooks}/`,
  });
  assert.deepEqual([moderation.map(({ status }) => status), tags], [['pending', 'queued', 'queued'], ['landscape']]);
  await until(async () => (await steps('fine')) === 'aws_rek approved,webpurify approved,manual pending');
  assert.equal((await clientOf(emulator).get('fine.png')).status, 200);
  assert.equal((await api.update('fine', { moderation_status: 'rejected' })).moderation_status, 'rejected');

  assert.equal((await api.resource('fine')).placeholder, true);

  // The first to arrive is refused, and comes again.
  await until(() => posted.length === 6);
  const kinds = [...new Set(posted.map(({ body }) => body))].map((body) => JSON.parse(body).notification_type);
  assert.deepEqual(kinds.sort(), ['moderation', 'moderation', 'moderation', 'moderation_summary', 'upload']);
  for (const { body, headers } of posted)
    assert.ok(utils.verifyNotificationSignature(body, headers['x-cld-timestamp'], headers['x-cld-signature']));

  await send(first, { ...options, public_id: 'unsafe' });
  await until(async () => (await steps('unsafe')) === 'aws_rek rejected,webpurify aborted,manual aborted');
});

test('an analysis that cannot apply, and a webhook to a host that is not allowed, are refused', async () => {
  for (const [options, message] of [
    [{ moderation: 'aws_rek_video' }, /only for video/],
    [{ moderation: 'manual|aws_rek' }, /last/],
    [{ moderation: 'constructor' }, /Invalid value/],
    [{ notification_url: emulator.url }, /restricted/],
  ])
    await assert.rejects(send(first, options), (error) => message.test(error.message));
});

test('an old version number delivers the new picture, and only a backup has the old one', async () => {
  const old = await send(first, { public_id: 'kept', backup: true });
  await send(second, { public_id: 'kept', backup: true, invalidate: true });
  assert.equal(md5(await bytesOf(await fetch(old.url))), md5(second));
  const { versions } = await api.resource('kept', { versions: true });
  assert.deepEqual(
    versions.map(({ size }) => size),
    [first.length, second.length],
  );
  const url = utils.download_backedup_asset(old.asset_id, old.version_id);
  assert.ok(url.startsWith(emulator.url));
  assert.equal(md5(await bytesOf(await fetch(url))), md5(first));
  assert.equal((await fetch(url.replace(old.version_id, versions[1].version_id))).status, 401);

  await api.restore_by_asset_ids([old.asset_id], { versions: [old.version_id] });
  assert.equal(md5(await bytesOf(await fetch(old.url))), md5(first));
  assert.equal((await api.resource('kept', { versions: true })).versions.length, 3);

  const lost = await send(first, { public_id: 'lost' });
  await send(second, { public_id: 'lost' });
  assert.deepEqual((await api.resource('lost', { versions: true })).versions, []);
  const reply = await api.restore_by_asset_ids([lost.asset_id], { versions: [lost.version_id] });
  assert.deepEqual(reply[lost.asset_id], { error: 'no_backup' });
});

test('backups and an unfinished moderation outlast a restart', async () => {
  const data = await scratchFolder();
  const before = await startEmulator({ data, backup: true, moderationDelay: 1e9 });
  const { asset_id, version_id } = await before.addAsset({ publicId: 'a', bytes: first });
  await before.addAsset({ publicId: 'a', bytes: second, moderation: 'aws_rek' });
  await before.close();
  const after = await scratchEmulator({ data, moderationDelay: 0 });
  await until(() => after.listAssets()[0].moderation[0].status === 'approved');
  const url = utils.download_backedup_asset(asset_id, version_id).replace(emulator.url, after.url);
  assert.ok(url.startsWith(after.url));
  assert.equal(md5(await bytesOf(await fetch(url))), md5(first));
});

test('usage counts what was delivered, takes each form of date, and has a limit only without one', async () => {
  const before = await api.usage();
  const { length } = await bytesOf(await clientOf(emulator).get('w_20/kept.png'));
  const after = await api.usage();
  assert.deepEqual(
    [after.bandwidth.usage - before.bandwidth.usage, after.transformations.usage - before.transformations.usage],
    [length, 1],
  );
  const date = new Date(Date.now() - 5 * 86_400_000).toISOString().slice(0, 10);
  emulator.setUsage(date, { transformations: { usage: 2000, credits_usage: 2 } });
  for (const written of [date, date.split('-').reverse().join('-')])
    assert.deepEqual((await api.usage({ date: written })).credits, { usage: 2 });
  assert.deepEqual((await api.usage()).credits, { usage: 2, limit: 25 });
  await assert.rejects(api.usage({ date: '2001-01-01' }), ({ error }) => /3 months/.test(error.message));
});

test('an account with fixed folders has no asset folders, and answers their call with a web page', async () => {
  const fixed = await scratchEmulator({ folderMode: 'fixed' });
  const { folder, asset_folder, display_name } = await fixed.addAsset({ publicId: 'trip/day/sea', bytes: first });
  assert.deepEqual([folder, asset_folder, display_name], ['trip/day', undefined, undefined]);
  const headers = { authorization: `Basic ${btoa(`${fixed.apiKey}:${fixed.apiSecret}`)}` };
  const call = (path) => fetch(`${fixed.apiBase}/v1_1/demo/${path}`, { headers });
  const response = await call('resources/by_asset_folder?asset_folder=trip/day');
  assert.deepEqual([response.status, response.headers.get('content-type')], [404, 'text/html; charset=utf-8']);
  assert.equal((await (await call('config?settings=true')).json()).settings.folder_mode, 'fixed');
  await assert.rejects(startEmulator({ folderMode: 'flat' }), /dynamic or fixed/);
});
