import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFile, symlink } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf, jsonOf } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchCli, scratchEmulator, scratchFolder } from '../testing/scratch.js';

const png = await quadrants();

test('files become assets named and tagged by their path, and the rest are reported', async () => {
  const media = await scratchFolder({
    'trips/2024/sea view.png': png,
    'hat.jpg': png,
    'hat.png': png,
    'notes.txt': 'words',
    'broken.jpg': 'not an image',
    '.DS_Store': '',
  });
  await symlink(media, join(media, 'loop'));
  await symlink(join(media, 'absent'), join(media, 'dangling.png'));
  const emulator = await scratchEmulator({ media, data: join(media, 'data') });
  assert.deepEqual(
    emulator.listAssets().map((asset) => [asset.public_id, ...asset.tags]),
    [['hat'], ['hat_png'], ['notes.txt'], ['trips/2024/sea view', 'trips', '2024']],
  );
  assert.deepEqual(
    emulator.skipped.map(({ path }) => basename(path)),
    ['broken.jpg', 'dangling.png'],
  );
  assert.match(emulator.skipped[0]!.reason, /Not a readable image/);
  for (const { url } of emulator.listAssets()) assert.equal((await fetch(url)).status, 200);
});

test('a file whose name Cloudinary could not store gets a close ID, and keeps its name for display', async () => {
  const names = ['50% off?', 'a#b', 'a&b', 'a_b', 'images/v2/x', 'images_/v2_/x', 'videos'];
  const media = await scratchFolder(Object.fromEntries(names.map((name) => [`${name}.png`, png])));
  const emulator = await scratchEmulator({ media });
  assert.deepEqual(emulator.skipped, []);
  assert.deepEqual(
    emulator.listAssets().map((asset) => [asset.public_id, asset.display_name]),
    [
      ['50_ off_', '50% off?'],
      ['a_b_png', 'a#b'],
      ['a_b_png_2', 'a&b'],
      ['a_b', 'a_b'],
      ['images_/v2_/x_png', 'x'],
      ['images_/v2_/x', 'x'],
      ['videos_', 'videos'],
    ],
  );
  for (const { url } of emulator.listAssets()) assert.deepEqual(await bytesOf(await fetch(url)), png);
});

test('overwriting and destroying an asset leave its media file alone', async () => {
  const media = await scratchFolder({ 'a.png': png, 'b.png': png });
  const emulator = await scratchEmulator({ media });
  const { get, post } = clientOf(emulator);
  await emulator.addAsset({ publicId: 'a', bytes: await quadrants(10, 10) });
  const headers = { Authorization: `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}` };
  await jsonOf(post(undefined, { public_id: 'b' }, { path: 'image/destroy', headers }));
  assert.equal((await get('b')).status, 404);
  await emulator.close();
  for (const name of ['a.png', 'b.png']) assert.deepEqual(await readFile(join(media, name)), png);
});

const ffmpeg = spawnSync('which', ['ffmpeg'], { encoding: 'utf8' }).stdout?.trim();

test('a video is measured by ffprobe or ffmpeg, and stored even without them', { skip: !ffmpeg }, async () => {
  const folder = await scratchFolder();
  spawnSync(ffmpeg, ['-f', 'lavfi', '-i', 'testsrc=s=64x48:d=2:r=10', '-c:v', 'mpeg4', join(folder, 'clip.mp4')]);
  const clip = await readFile(join(folder, 'clip.mp4'));
  const upload = async (server: Parameters<typeof clientOf>[0]) => {
    const reply = await jsonOf(clientOf(server).post(clip, { upload_preset: 'demo', public_id: 'clip' }));
    return [reply.resource_type, reply.format, reply.width, reply.height, reply.duration, reply.frame_rate];
  };
  const emulator = await scratchEmulator();
  assert.deepEqual(await upload(emulator), ['video', 'mp4', 64, 48, 2, 10]);
  assert.deepEqual(await bytesOf(await fetch(`${emulator.deliveryBase}/video/upload/clip.mp4`)), clip);
  await assertRefused(fetch(`${emulator.deliveryBase}/video/upload/so_1/clip.jpg`), 501, /so_1/);

  const bare = await scratchCli([], { PATH: folder });
  assert.deepEqual((await upload(bare)).slice(0, 3), ['video', 'mp4', undefined]);
  await symlink(ffmpeg, join(folder, 'ffmpeg'));
  await fetch(`${bare.url}/v1_1/demo/video/destroy?public_id=clip`, {
    method: 'POST',
    headers: { Authorization: `Basic ${btoa(`${emulator.apiKey}:${emulator.apiSecret}`)}` },
  });
  assert.deepEqual(await upload(bare), ['video', 'mp4', 64, 48, 2, 10]);
});
