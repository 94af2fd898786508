import assert from 'node:assert/strict';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, clientOf, jsonOf, md5 } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator, scratchFolder, scratchOrigin } from '../testing/scratch.js';

const png = await quadrants();
const origin = await scratchOrigin((_, response) => response.end(png));
const data = await scratchFolder();
const emulator = await scratchEmulator({
  data,
  secret: 'abcd',
  fetchAllow: [origin],
  maxFileSize: 100_000,
  presets: {
    shop: { unsigned: true, folder: 'shop', allowed_formats: ['jpeg', 'png'], context: { from: 'a|b' } },
    undoable: { unsigned: true, return_delete_token: true },
    staff: { folder: 'staff', tags: ['staff'] },
  },
});
const { post } = clientOf(emulator);
const unsigned = { upload_preset: 'demo' };
const basic = { headers: { Authorization: `Basic ${btoa(`${emulator.apiKey}:abcd`)}` } };

test('published signature vectors verify, for one hour', async (t) => {
  const signed = { api_key: emulator.apiKey, timestamp: '1315060510' };
  const first = { ...signed, public_id: 'sample_image', signature: 'b4ad47fb4e25c7bf5f92a20089f9db59bc302313' };
  const second = { ...signed, context: 'a=b&c', tags: 'x,y', signature: '485c05114f491a2f7b49fcfacb479d661b515cbf' };
  await assertRefused(post(png, first), 400, /^Stale request - reported time is 2011-09-03 .* more than 1 hour ago$/);

  t.mock.timers.enable({ apis: ['Date'], now: 1_315_060_510_000 });
  assert.equal((await jsonOf(post(png, first))).public_id, 'sample_image');
  assert.deepEqual((await jsonOf(post(png, { ...second, folder: '' }))).context, { custom: { a: 'b&c' } });
  const sample = await jsonOf(post(png, { public_id: 'sample' }, basic));
  assert.equal(sample.signature, '912d90b6fe28aa6820cf928bc440a65a0f36e002');
  await assertRefused(
    post(png, { ...first, overwrite: 'false' }),
    401,
    /String to sign - 'overwrite=false&public_id=sample_image&timestamp=1315060510'\.$/,
  );
});

test('unsigned uploads need an unsigned preset and keep to the allow-list', async () => {
  await assertRefused(post(png, {}), 400, /^Upload preset must be specified/);
  await assertRefused(post(png, { upload_preset: 'constructor' }), 400, /^Upload preset not found$/);
  await assertRefused(post(png, { upload_preset: 'staff' }), 400, /must be whitelisted/);
  await assertRefused(post(png, { ...unsigned, overwrite: 'false' }), 400, /^Overwrite parameter is not allowed/);
  await assertRefused(post(undefined, { public_id: 'sample' }, { path: 'image/destroy' }), 400, /^Missing required/);
});

test('the preset beats an unsigned request, and a signed request beats the preset', async () => {
  const anonymous = await jsonOf(post(png, { upload_preset: 'shop', folder: 'mine', public_id: 'a' }));
  assert.deepEqual([anonymous.public_id, anonymous.context], ['shop/a', { custom: { from: 'a|b' } }]);
  const signed = await jsonOf(post(png, { upload_preset: 'staff', folder: 'mine', public_id: 'a' }, basic));
  assert.deepEqual([signed.public_id, signed.tags], ['mine/a', ['staff']]);
});

test('a taken ID is kept when unsigned, and replaced when signed', async () => {
  const other = await quadrants(20, 20);
  const first = await jsonOf(post(png, { ...unsigned, public_id: 'taken' }));
  const second = await jsonOf(post(other, { upload_preset: 'undoable', public_id: 'taken' }));
  assert.deepEqual([second.existing, second.etag, second.delete_token], [true, md5(png), undefined]);
  const third = await jsonOf(post(other, { public_id: 'taken' }, basic));
  assert.ok(third.version > first.version);
  assert.equal((await fetch(first.url)).headers.get('etag'), `"${md5(other)}"`);
});

test('of simultaneous uploads to one ID, exactly one is stored', async () => {
  const replies = await Promise.all([1, 2, 3, 4].map(() => jsonOf(post(png, { ...unsigned, public_id: 'race' }))));
  assert.equal(replies.filter((reply) => !reply.existing).length, 1);
});

test('the kind of file is told from its bytes, not its name', async () => {
  const kind = async (bytes: Buffer, filename: string) => {
    const reply = await jsonOf(post(bytes, unsigned, { filename, path: 'upload' }));
    return [reply.resource_type, reply.format];
  };
  assert.deepEqual(await kind(png, 'a.txt'), ['image', 'png']);
  assert.deepEqual(await kind(Buffer.from('%PDF-1.4\n'), 'a'), ['raw', undefined]);
  assert.deepEqual(await kind(Buffer.from('text'), 'a.png'), ['raw', undefined]);
  await assertRefused(post(Buffer.from('text'), unsigned, { path: 'image/upload' }), 400, /^Invalid image file$/);
  await assertRefused(post(png, unsigned, { path: 'video/upload' }), 400, /^Unsupported video format/);
  await assertRefused(post(Buffer.from('x'), { upload_preset: 'shop' }), 400, /^Raw file format bin not allowed$/);
});

test('folders, prefixes and file names make the public ID', async () => {
  const name = async (fields: Record<string, string>) => {
    const reply = await jsonOf(post(png, fields, { ...basic, filename: '日本 hat?.png' }));
    return `${reply.asset_folder} ${reply.public_id}`;
  };
  assert.equal(await name({ asset_folder: 'A', public_id: 'x' }), 'A x');
  assert.equal(await name({ asset_folder: 'A', public_id_prefix: 'p/q/', public_id: 'x' }), 'A p/q/x');
  assert.equal(await name({ asset_folder: 'A', use_asset_folder_as_public_id_prefix: '1', public_id: 'x' }), 'A A/x');
  assert.match(await name({ use_filename: 'true' }), /^ 日本_hat_[a-z\d]{6}$/);
  assert.equal(await name({ use_filename: 'true', unique_filename: 'false', filename_override: 'cap.png' }), ' cap');
  for (const id of ['50% off', 'a#b', '../x', 'v12/x', 'images/x', ' x']) {
    await assertRefused(post(png, { ...unsigned, public_id: id }), 400, /^public_id .* is invalid/);
  }
});

test('a shared file downloads under its original name', async () => {
  const { url } = await jsonOf(post(Buffer.from('words'), unsigned, { filename: 'Résumé v1.2 (final).docx' }));
  const header = (await fetch(url.replace('/upload/', '/upload/fl_attachment/'))).headers.get('content-disposition')!;
  assert.equal(decodeURIComponent(header.split("filename*=UTF-8''")[1]!), 'Résumé v1.2 (final).docx');
});

test('escaped context and repeated list fields are read back as meant', async () => {
  const body = new URLSearchParams({
    ...unsigned,
    file: 'data:text/plain;base64,aGk=',
    context: 'a\\=b=c\\|d\\\\|e="f"',
  });
  for (const tag of ['x', 'y']) body.append('tags[]', tag);
  const reply = await jsonOf(fetch(`${emulator.apiBase}/v1_1/demo/raw/upload`, { method: 'POST', body }));
  assert.deepEqual([reply.tags, reply.context.custom], [['x', 'y'], { 'a=b': 'c|d\\', e: '"f"' }]);
  assert.deepEqual(emulator.requests().at(-1)!.fields, { ...unsigned, context: body.get('context'), tags: 'x,y' });
});

test('a remote file comes only from an allowed host', async () => {
  const reply = await jsonOf(post(`http://${origin}/red%20hat.png`, unsigned));
  assert.deepEqual([reply.etag, reply.original_filename], [md5(png), 'red hat']);
  const unlisted = await scratchOrigin(() => assert.fail('The emulator reached a host that is not allowed'));
  await assertRefused(post(`http://${unlisted}/a.png`, unsigned), 401, /fetchAllow/);
  await assertRefused(post(join(data, 'lock'), unsigned), 400, /^Unsupported source URL/);
});

test('a delete token removes its own upload, for ten minutes', async (t) => {
  const redeem = (token: string) => post(undefined, { token }, { path: 'delete_by_token' });
  const upload = () => jsonOf(post(png, { upload_preset: 'undoable' }));
  const [first, replaced, late] = [await upload(), await upload(), await upload()];
  await assertRefused(redeem(first.delete_token.slice(0, 64) + late.delete_token.slice(64)), 400, /Invalid/);
  assert.deepEqual(await jsonOf(redeem(first.delete_token)), { result: 'ok' });
  assert.equal((await fetch(first.url)).status, 404);
  await jsonOf(post(png, { public_id: replaced.public_id }, basic));
  assert.deepEqual(await jsonOf(redeem(replaced.delete_token)), { result: 'not found' });
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 601_000 });
  await assertRefused(redeem(late.delete_token), 400, /^Stale request/);
});

test('bad requests name their cause and leave no file behind', async () => {
  await assertRefused(post(Buffer.alloc(0), unsigned), 400, /^Empty file$/);
  await assertRefused(post(undefined, unsigned), 400, /^Missing required parameter - file$/);
  await assertRefused(
    post(Buffer.alloc(900_000), unsigned),
    400,
    /^File size too large. Got 900000. Maximum is 100000/,
  );
  await assertRefused(post('data:image/png;base64,???', unsigned), 400, /base64/);
  await assertRefused(post(png, { ...unsigned, context: 'novalue' }), 400, /^Invalid context/);
  await assertRefused(post(png, { overwrite: 'maybe' }, basic), 400, /overwrite/);
  await assertRefused(post(png, { ocr: 'adv_ocr' }, basic), 501, /ocr/);
  await assertRefused(post(png, unsigned, { path: 'image/explicit' }), 501, /explicit/);
  await assertRefused(clientOf({ ...emulator, cloudName: 'other' }).post(png, unsigned), 401, /^Unknown API key/);
  const cut = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhalf';
  for (const type of ['multipart/form-data; boundary=b', 'multipart/form-data', 'text/plain', 'application/json']) {
    const init = { method: 'POST', body: cut, headers: { 'Content-Type': type } };
    await assertRefused(fetch(`${emulator.apiBase}/v1_1/demo/upload`, init), 400, /request body/);
  }
  assert.deepEqual(await readdir(join(data, 'tmp')), []);
});
