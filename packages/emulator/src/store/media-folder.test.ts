import assert from 'node:assert/strict';
import { readFile, symlink } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf, jsonOf } from '../testing/client.js';
import { quadrants } from '../testing/images.js';
import { scratchCli, scratchEmulator, scratchFolder } from '../testing/scratch.js';
import { movingQuadrants } from '../testing/videos.js';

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

test('without ffmpeg on the PATH the packaged one is used, and a wrong FFMPEG_PATH is named', async () => {
  const media = await scratchFolder({ 'clip.mp4': await movingQuadrants() });
  const [packaged, misled] = await Promise.all([
    scratchCli(['--media', media], { PATH: media, FFMPEG_PATH: '' }),
    scratchCli(['--media', media], { FFMPEG_PATH: join(media, 'absent') }),
  ]);
  assert.equal((await fetch(`${packaged.url}/demo/video/upload/clip.jpg`)).status, 200);
  assert.equal((await fetch(`${misled.url}/demo/video/upload/clip.mp4`)).status, 200);
  await assertRefused(fetch(`${misled.url}/demo/video/upload/clip.jpg`), 500, /FFMPEG_PATH is .*absent/);
});
