import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { clientOf } from '../../packages/emulator/src/testing/client.js';
import { scratchEmulator } from '../../packages/emulator/src/testing/scratch.js';

const corpus = process.env.CLD_CORPUS;
assert.ok(corpus, 'Set CLD_CORPUS to the folder that holds photos/.');

const emulator = await scratchEmulator({ media: join(corpus, 'photos') });
const { image } = clientOf(emulator);

/** The mean difference of two renderings, from 0 to 255. */
async function difference(...paths: [string, string]): Promise<number> {
  const [a, b] = await Promise.all(
    paths.map(async (path) =>
      sharp((await image(path)).bytes)
        .raw()
        .toBuffer(),
    ),
  );
  assert.equal(a!.length, b!.length);
  return a!.reduce((sum, value, index) => sum + Math.abs(value - b![index]!), 0) / a!.length;
}

test('every photo loads with the size that it is displayed at', () => {
  assert.deepEqual(emulator.skipped, []);
  const sizes = new Map(emulator.listAssets().map((asset) => [asset.public_id, `${asset.width}x${asset.height}`]));
  for (const n of [1, 3, 6, 7]) assert.equal(sizes.get(`Landscape_${n}`), '1800x1200');
  assert.equal(sizes.get('Portrait_1'), '1200x1800');
});

test('one photo stored in four orientations renders alike, whole or cropped', async () => {
  for (const steps of ['c_limit,w_240', 'c_crop,g_north_west,h_300,w_500', 'ar_1,c_fill,g_east/c_limit,w_120']) {
    const upright = `${steps}/Landscape_1.png`;
    for (const n of [3, 6, 7])
      assert.ok((await difference(upright, `${steps}/Landscape_${n}.png`)) < 4, `${steps} of ${n}`);
    assert.ok((await difference(upright, `${steps}/a_180/Landscape_1.png`)) > 10, 'A wrong orientation would show');
  }
});
