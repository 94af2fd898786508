import assert from 'node:assert/strict';
import { chmod, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, clientOf, until } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchEmulator, scratchFolder } from '../testing/scratch.js';
import { movingQuadrants, videoClientOf } from '../testing/videos.js';

async function impatientEmulator() {
  const emulator = await scratchEmulator({ renderWait: 0, videoJobs: 1 });
  await emulator.addAsset({ publicId: 'clip', bytes: await movingQuadrants() });
  return { emulator, ...videoClientOf(emulator) };
}

test('a job goes on after its 423, and a later request gets the result or the failure', async () => {
  const { get } = await impatientEmulator();
  await assertRefused(get('w_48/clip.mp4'), 423, /still processing/);
  await until(async () => (await get('w_48/clip.mp4', { method: 'HEAD' })).status === 200);
  await until(async () => (await get('so_9/clip.mp4', { method: 'HEAD' })).status === 400);
  assert.equal((await get('clip.jpg')).status, 200, 'A poster is waited for');
});

test('jobs are bounded, let images by, and are killed on close', { skip: process.platform === 'win32' }, async (t) => {
  const { emulator, get } = await impatientEmulator();
  await emulator.addAsset({ publicId: 'photo', bytes: await quadrants() });
  // An encoder that never finishes, and notes its process ID.
  const folder = await scratchFolder({ ffmpeg: '#!/bin/sh\necho $$ >> "$0.started"\nexec sleep 60\n' });
  await chmod(join(folder, 'ffmpeg'), 0o755);
  const { FFMPEG_PATH = '' } = process.env;
  t.after(() => (process.env.FFMPEG_PATH = FFMPEG_PATH));
  process.env.FFMPEG_PATH = join(folder, 'ffmpeg');
  const started = async () => (await readFile(join(folder, 'ffmpeg.started'), 'utf8').catch(() => '')).match(/\d+/g);

  for (const width of [20, 20, 30, 40]) await assertRefused(get(`w_${width}/clip.mp4`), 423, /processing/);
  await until(started);
  assert.deepEqual((await clientOf(emulator).image('w_20/photo')).size, [20, 10]);
  await emulator.close();
  const [pid, ...others] = (await started())!;
  assert.deepEqual(others, []);
  assert.throws(() => process.kill(Number(pid), 0), { code: 'ESRCH' });
});
