import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { assertRefused, bytesOf, CHUNK, clientOf, jsonOf, md5 } from '../testing/client.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator({ maxFileSize: 4 * CHUNK });
const { post, postChunk } = clientOf(emulator);
const fileOf = (size: number) => randomBytes(size).fill('data', 0, 4);
const short = fileOf(CHUNK + 10);

const postRange = (bytes: Buffer, range: string, id = 'range') =>
  post(
    bytes,
    { upload_preset: 'demo' },
    { headers: { 'Content-Range': range, ...(id && { 'X-Unique-Upload-Id': id }) } },
  );
const copiesOf = (url: string) => emulator.listAssets().filter((asset) => asset.url === url).length;

test('middle chunks may arrive in parallel, and any chunk twice', async () => {
  const file = fileOf(3 * CHUNK + 1);
  const send = (index: number) => jsonOf(postChunk('parallel', file, index));
  assert.deepEqual(await send(0), { done: false, bytes: CHUNK, kind: 'upload' });
  await Promise.all([2, 1, 2].map(send));
  assert.equal((await send(0)).bytes, 3 * CHUNK);
  assert.equal(emulator.listAssets().length, 0);

  const [result, twin] = await Promise.all([send(3), send(3)]);
  assert.deepEqual(twin, result);
  assert.equal((await send(0)).done, false);
  assert.deepEqual(await send(3), result);
  assert.deepEqual([result.done, result.existing, emulator.listAssets().length], [true, undefined, 1]);
  assert.equal(md5(await bytesOf(await fetch(result.url))), md5(file));
});

test('a final chunk whose reply was lost can be sent again', async () => {
  await jsonOf(postChunk('lost', short, 0));
  const before = emulator.listAssets().length;
  emulator.addFault({ header: { name: 'Content-Range', includes: `bytes ${CHUNK}-` }, drop: 'response' });
  await assert.rejects(postChunk('lost', short, 1));
  assert.equal(emulator.listAssets().length, before + 1);
  assert.equal(copiesOf((await jsonOf(postChunk('lost', short, 1))).url), 1);
  assert.equal(emulator.listAssets().length, before + 1);
});

test('a last chunk is refused while there is a gap, and accepted once it is filled', async () => {
  const file = fileOf(2 * CHUNK + 5);
  await jsonOf(postChunk('gap', file, 0));
  await assertRefused(postChunk('gap', file, 2), 400, /bytes from 5242880 are missing/);
  await jsonOf(postChunk('gap', file, 1));
  assert.equal((await jsonOf(postChunk('gap', file, 2))).etag, md5(file));
});

test('chunks that overlap after a change of chunk size still join to the same file', async () => {
  await jsonOf(postChunk('overlap', short, 0, CHUNK + 5));
  assert.equal((await jsonOf(postChunk('overlap', short, 1))).etag, md5(short));
});

test('a chunk that is sent again with other bytes replaces the earlier one', async () => {
  const [file, other] = [fileOf(2 * CHUNK + 5), fileOf(2 * CHUNK + 5)];
  await jsonOf(postChunk('replaced', file, 0));
  await jsonOf(postChunk('replaced', other, 1));
  await jsonOf(postChunk('replaced', file, 1));
  const { etag, url } = await jsonOf(postChunk('replaced', file, 2));
  assert.deepEqual([etag, md5(await bytesOf(await fetch(url)))], [md5(file), md5(file)]);
});

test('a chunk that lies wholly inside another adds nothing', async () => {
  const file = fileOf(3 * CHUNK);
  await jsonOf(postChunk('inside', file, 0, 2 * CHUNK + 1));
  await jsonOf(postChunk('inside', file, 1));
  assert.equal((await jsonOf(postChunk('inside', file, 2))).etag, md5(file));
});

test('an upload ID that is used again for another file starts a new upload', async () => {
  for (const file of [short, fileOf(short.length)]) {
    await jsonOf(postChunk('reused', file, 0));
    assert.equal((await jsonOf(postChunk('reused', file, 1))).etag, md5(file));
  }
});

test('unknown and forgotten uploads must start over', async () => {
  await assertRefused(postChunk('unknown', short, 1), 400, /^Unknown upload ID unknown/);
  const overHttp = () => fetch(`${emulator.url}/_emulator/partial-uploads`, { method: 'DELETE' });
  for (const forget of [emulator.forgetPartialUploads, overHttp]) {
    await jsonOf(postChunk('forgotten', short, 0));
    await forget();
    await assertRefused(postChunk('forgotten', short, 1), 400, /^Unknown upload ID/);
  }
});

test('the rules on ranges and sizes are enforced', async () => {
  const ten = Buffer.alloc(10);
  await assertRefused(
    postChunk('small', short, 0, CHUNK - 1),
    400,
    /^All parts except EOF-chunk must be larger than 5mb$/,
  );
  await assertRefused(postRange(ten, 'bytes 0-19/20'), 400, /^Chunk size doesn't match/);
  await assertRefused(postRange(ten, 'bytes 0-9/5'), 400, /^Invalid Content-Range/);
  await assertRefused(postRange(ten, '0-9'), 400, /^Invalid Content-Range/);
  await assertRefused(postRange(ten, 'bytes 0-9/99999999'), 400, /^File size too large. Got 99999999/);
  await assertRefused(postRange(ten, 'bytes 10-19/20', ''), 400, /^Missing required parameter - public_id/);
  await jsonOf(postChunk('range', short, 0));
  await assertRefused(postRange(Buffer.alloc(1), `bytes ${CHUNK}-${CHUNK}/${CHUNK + 1}`), 400, /total size/);
  assert.equal((await jsonOf(postRange(ten, 'bytes 0-9/10', 'whole'))).done, true);
});

test('a browser may send the chunk headers across origins', async () => {
  const { status, headers } = await fetch(`${emulator.apiBase}/v1_1/demo/auto/upload`, {
    method: 'OPTIONS',
    headers: { Origin: 'https://shop.example', 'Access-Control-Request-Headers': 'content-range,x-unique-upload-id' },
  });
  assert.deepEqual([status, headers.get('access-control-allow-origin')], [204, '*']);
  assert.equal(headers.get('access-control-allow-headers'), 'content-range,x-unique-upload-id');
});
