import assert from 'node:assert/strict';
import { test } from 'node:test';
import sharp from 'sharp';
import { assertRefused } from '../testing/client.js';
import { assertColor, BLUE, GREEN, quadrants, RED, YELLOW } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';
import { assertAbout, videoClientOf } from '../testing/videos.js';

const emulator = await scratchEmulator({ renderWait: 60_000 });
await emulator.addAsset({ publicId: 'q', bytes: await quadrants(120, 80) });
const { get, bytes, video } = videoClientOf(emulator, 'image');

test('a preset moves the camera, after image steps and before video steps', async () => {
  const pan = await video('a_vflip/e_zoompan:mode_plr;maxzoom_3;du_2;fps_10/e_loop/c_limit,w_60/f_auto:video/q_auto/q');
  assert.deepEqual([pan.size, pan.frames, pan.fps], [[60, 40], 20, 10]);
  assertColor(pan.at(0, 54, 4), BLUE, 24);
  assertColor(pan.at(2, 4, 4), YELLOW, 24);
  const plain = await video('e_zoompan/w_30/q.webm');
  assertAbout(plain.duration, 4);
  assert.equal(plain.fps, 25);
});

test('a custom path goes from one place and zoom to another', async () => {
  const path = await video('e_zoompan:du_1;fps_5;from_(g_north_west;zoom_3);to_(zoom_4;x_0.8;y_15)/q.mp4');
  assertColor(path.at(0, 110, 70), RED, 24);
  assertColor(path.at(1, 10, 70), GREEN, 24);
});

test('as a GIF or a WebP it plays once, or for ever with e_loop', async () => {
  const facts = async (ending: string, accept = '*/*') => {
    const image = await bytes(`e_zoompan:du_1;fps_5/${ending}`, { headers: { accept } });
    const { format, pages, loop } = await sharp(image).metadata();
    return [format, pages, loop];
  };
  assert.deepEqual(await facts('q.gif'), ['gif', 5, 1]);
  assert.deepEqual(await facts('e_loop/f_auto:animated/q'), ['gif', 5, 0]);
  assert.deepEqual(await facts('e_loop/f_auto:animated/q', 'image/webp'), ['webp', 5, 0]);
  assert.deepEqual(await facts('fl_animated,fl_awebp/q_auto/q.webp'), ['webp', 5, 1]);
});

test('values outside the documented ranges are refused', async () => {
  const refusals = {
    maxzoom_1: /from 1.1 to 8/,
    du_31: /from 1 to 30/,
    fps_4: /from 5 to 60/,
    mode_up: /one of ztc/,
    'to_(zoom_9)': /from 1 to 8/,
    'mode_ztc;to_(zoom_2)': /either/,
    speed_2: /Invalid option speed_2/,
    'du_1/c_fill,g_auto,w_20': /g_auto/,
    'du_1/f_jpg': /video or animated format/,
  };
  for (const [options, reason] of Object.entries(refusals))
    await assertRefused(get(`e_zoompan:${options}/q.mp4`), 400, reason);
});
