import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { startEmulator } from '../index.js';
import { bytesOf, CHUNK, clientOf, jsonOf, md5, until } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchCli, scratchEmulator, scratchFolder } from '../testing/scratch.js';

const fileOf = (size: number) => randomBytes(size).fill('data', 0, 4);

test('killed mid-upload and restarted, it has every upload and chunk that it confirmed', async () => {
  const data = await scratchFolder();
  const child = await scratchCli(['--data', data]);
  const before = clientOf(child);
  const large = fileOf(CHUNK + 100);
  await jsonOf(before.postChunk('large', large, 0));

  const slow = JSON.stringify({ match: 'raw/upload', bandwidth: 10_000 });
  await fetch(`${child.url}/_emulator/faults`, { method: 'POST', body: slow });
  const unfinished = assert.rejects(before.post(large, { upload_preset: 'demo' }, { path: 'raw/upload' }));
  // One file there is what has been joined of the large upload.
  await until(async () => (await readdir(join(data, 'tmp'))).length > 1);

  const sent = new Set<string>();
  const confirmed = new Map<string, string>();
  async function uploadUntilKilled() {
    for (;;) {
      const file = fileOf(50_000);
      sent.add(md5(file));
      confirmed.set((await jsonOf(before.post(file, { upload_preset: 'demo' }))).public_id, md5(file));
    }
  }
  const uploaders = Promise.allSettled([1, 2, 3, 4].map(uploadUntilKilled));
  await until(() => confirmed.size >= 20);
  await child.stop('SIGKILL');
  await Promise.all([uploaders, unfinished]);

  const emulator = await scratchEmulator({ data });
  const stored = new Map<string, string>();
  for (const { public_id: id, url } of emulator.listAssets()) stored.set(id, md5(await bytesOf(await fetch(url))));
  for (const [id, etag] of confirmed) assert.equal(stored.get(id), etag);
  for (const etag of stored.values()) assert.ok(sent.has(etag), 'Only whole files are stored');
  assert.deepEqual(await readdir(join(data, 'tmp')), []);
  assert.equal((await readdir(join(data, 'originals'))).length, stored.size);
  assert.equal((await jsonOf(clientOf(emulator).postChunk('large', large, 1))).etag, md5(large));
});

test('a crash between storing a chunked upload and noting it does not store it twice', async () => {
  const data = await scratchFolder();
  const file = fileOf(CHUNK + 1);
  const first = await scratchEmulator({ data });
  await jsonOf(clientOf(first).postChunk('id', file, 0));
  const record = join(data, 'partial', (await readdir(join(data, 'partial')))[0]!, 'upload.json');
  const unfinished = await readFile(record);
  const result = await jsonOf(clientOf(first).postChunk('id', file, 1));
  await first.close();
  await writeFile(record, unfinished);

  const second = await scratchEmulator({ data });
  assert.equal((await jsonOf(clientOf(second).postChunk('id', file, 1))).public_id, result.public_id);
  assert.equal(second.listAssets().length, 1);
});

test('rendered images are kept across a restart, and a damaged one is rendered again', async () => {
  const data = await scratchFolder();
  async function cacheStatus(): Promise<string | undefined> {
    const emulator = await scratchEmulator({ data });
    await emulator.addAsset({ publicId: 'a', bytes: await quadrants() });
    const { headers } = await clientOf(emulator).get('w_50/a');
    await emulator.close();
    return /desc=(hit|miss)/.exec(headers.get('server-timing')!)?.[1];
  }
  assert.deepEqual([await cacheStatus(), await cacheStatus()], ['miss', 'hit']);
  await writeFile(join(data, 'derived', (await readdir(join(data, 'derived')))[0]!), '');
  assert.equal(await cacheStatus(), 'miss');
});

test('a folder of another version, in use, or holding other files is refused and left alone', async () => {
  const newer = await scratchFolder({ 'cld-emulator.json': '{"version":2}' });
  await assert.rejects(startEmulator({ data: newer }), /format version 2, and this emulator reads version 1/);
  const foreign = await scratchFolder({ 'originals/holiday.jpg': 'precious' });
  await assert.rejects(startEmulator({ data: foreign }), /not an emulator's data folder/);
  assert.deepEqual(await readdir(join(foreign, 'originals')), ['holiday.jpg']);
  const busy = await scratchFolder();
  await scratchEmulator({ data: busy });
  await assert.rejects(startEmulator({ data: busy }), /is in use by process/);
});
