import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import type { UploadApiResponse } from 'cloudinary';
import { bytesOf, CHUNK, md5 } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator, scratchFolder } from '../testing/scratch.js';
import { sdkFor } from '../testing/sdk.js';

const png = await quadrants();
const large = Buffer.concat([Buffer.from('data'), randomBytes(2 * CHUNK + 100)]);
const files = await scratchFolder({ 'hat.png': png, 'large.bin': large, 'Résumé v1.2 (final).docx': 'words' });
const hat = join(files, 'hat.png');
const emulator = await scratchEmulator();
const { uploader, api, utils } = await sdkFor(emulator);

const idsIn = (list: { resources: { public_id: string }[] }) => list.resources.map((item) => item.public_id);
const rejectsWith = (call: Promise<unknown>, status: number, message: RegExp) =>
  assert.rejects(call, (failure: { error?: object }) => {
    const error = (failure.error ?? failure) as { http_code: number; message: string };
    assert.match(error.message, message);
    return error.http_code === status;
  });

test('uploads, reads and destroys an image', async () => {
  const context = { alt: 'a=b|c & d', path: 'C:\\hats' };
  const result = await uploader.upload(hat, { public_id: 'fjør, a+b', folder: 'shop', tags: ['x', 'y'], context });
  assert.equal(result.public_id, 'shop/fjør, a+b');
  assert.deepEqual([result.width, result.height, result.format, result.etag], [400, 200, 'png', md5(png)]);
  assert.deepEqual([result.original_filename, result.asset_folder], ['hat', 'shop']);
  assert.ok(utils.verify_api_response_signature(result.public_id, result.version, result.signature));
  assert.deepEqual(await bytesOf(await fetch(result.secure_url)), png);

  const details = await api.resource(result.public_id);
  assert.deepEqual([details.tags, details.context], [['x', 'y'], { custom: context }]);
  assert.equal((await api.resource_by_asset_id(result.asset_id)).public_id, result.public_id);

  assert.deepEqual(await uploader.destroy(result.public_id, { invalidate: true }), { result: 'ok' });
  assert.deepEqual(await uploader.destroy(result.public_id), { result: 'not found' });
  assert.equal((await fetch(result.secure_url)).status, 404);
  await rejectsWith(api.resource(result.public_id), 404, /^Resource not found - shop\/fjør/);
});

test('upload_large arrives whole, though its chunks give no total', async () => {
  const result = await new Promise<UploadApiResponse>((resolve, reject) => {
    const options = { resource_type: 'raw', chunk_size: CHUNK } as const;
    uploader.upload_large(join(files, 'large.bin'), options, (error, done) => (done ? resolve(done) : reject(error)));
  });
  assert.equal(result.done, true);
  assert.equal(md5(await bytesOf(await fetch(result.url))), md5(large));
  assert.equal(emulator.requests().filter(({ headers }) => headers['content-range']?.endsWith('/-1')).length, 2);
});

test('a raw file keeps its extension and its accented name', async () => {
  const options = { resource_type: 'raw', use_filename: true, unique_filename: false } as const;
  const result = await uploader.upload(join(files, 'Résumé v1.2 (final).docx'), options);
  assert.deepEqual([result.public_id, result.original_filename], ['Résumé_v1.2_final.docx', 'Résumé v1.2 (final)']);
  assert.ok(!('format' in result) && !('width' in result));
  assert.equal(await (await fetch(result.url)).text(), 'words');
});

test('takes data URIs, unsigned uploads and SHA-256 signatures', async () => {
  assert.equal((await uploader.upload(`data:image/png;base64,${png.toString('base64')}`)).etag, md5(png));
  assert.match((await uploader.unsigned_upload(hat, 'demo')).public_id, /^[a-z\d]{20}$/);
  assert.equal((await uploader.upload(hat, { signature_algorithm: 'sha256' })).width, 400);
});

test('the URL of a private upload is signed, and works', async () => {
  const { secure_url: url } = await uploader.upload(hat, { type: 'private' });
  assert.equal((await fetch(url)).status, 200);
  assert.equal((await fetch(url.replace(/s--[\w-]+--\//, ''))).status, 401);
});

test('lists by prefix, tag, context, IDs and asset folder', async () => {
  for (const name of ['b', 'c', 'a']) {
    await uploader.upload(hat, { public_id: `list/${name}`, asset_folder: 'A/B', tags: 'on sale', context: { name } });
  }
  assert.deepEqual(idsIn(await api.resources({ type: 'upload', prefix: 'list/' })), ['list/a', 'list/b', 'list/c']);
  assert.deepEqual(idsIn(await api.resources_by_tag('on sale')), ['list/a', 'list/c', 'list/b']);
  assert.deepEqual(idsIn(await api.resources_by_tag('on sale', { direction: 'asc' })), ['list/b', 'list/c', 'list/a']);
  assert.deepEqual(idsIn(await api.resources_by_context('name', 'c')), ['list/c']);
  assert.deepEqual(idsIn(await api.resources_by_ids(['list/b', 'absent'])), ['list/b']);
  assert.deepEqual(idsIn(await api.resources_by_asset_folder('A')), []);
  await rejectsWith(api.resources_by_asset_folder('Z'), 404, /Folder doesn't exist/);

  const [plain] = (await api.resources_by_asset_folder('A/B')).resources;
  const [full] = (await api.resources_by_asset_folder('A/B', { tags: true, context: true })).resources;
  assert.deepEqual([plain!.tags, plain!.context], [undefined, undefined]);
  assert.deepEqual([full!.tags, full!.context], [['on sale'], { custom: { name: 'a' } }]);
});

test('a cursor neither skips nor repeats while the list changes', async () => {
  const add = (name: string) => emulator.addAsset({ publicId: `page/${name}`, bytes: png, tags: ['paged'] });
  for (const name of '12345') await add(name);
  const seen: string[] = [];
  let cursor: string | undefined;
  do {
    const page = await api.resources_by_tag('paged', { max_results: 2, next_cursor: cursor });
    seen.push(...idsIn(page));
    cursor = page.next_cursor;
    await add(`new${seen.length}`);
  } while (cursor);
  assert.deepEqual(seen, ['page/5', 'page/4', 'page/3', 'page/2', 'page/1']);
  await rejectsWith(api.resources({ next_cursor: 'abc' }), 400, /Invalid next_cursor/);
});

test('wrong credentials are refused by both APIs', async () => {
  await rejectsWith(uploader.upload(hat, { api_secret: 'wrong' }), 401, /^Invalid Signature/);
  await rejectsWith(uploader.destroy('list/a', { api_key: '1' } as object), 401, /^Unknown API key/);
  await rejectsWith(api.ping({ api_key: '1' }), 401, /^unknown api_key$/);
  await rejectsWith(api.resources({ api_secret: 'wrong' }), 401, /mismatch/);
  assert.equal((await fetch(`${emulator.apiBase}/v1_1/demo/resources/image`)).status, 401);
  assert.equal((await api.ping()).status, 'ok');
});

test('a page on another site cannot list the assets, even with the credentials', async () => {
  const authorization = `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}`;
  const list = (origin: string) =>
    fetch(`${emulator.apiBase}/v1_1/demo/resources/image`, { headers: { authorization, origin } });
  assert.deepEqual(
    [(await list('https://shop.example')).status, (await list('http://localhost:8000')).status],
    [403, 200],
  );
});

test('the SDK reads the Admin API allowance from the rate-limit headers', async () => {
  const reply = await api.ping();
  assert.equal(reply.rate_limit_allowed, 500);
  assert.ok(reply.rate_limit_remaining < 500);
  assert.equal(reply.rate_limit_reset_at.getUTCMinutes(), 0);
});
