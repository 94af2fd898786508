import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clientOf } from '../testing/client.js';
import { assertColor, BLUE, GREEN, quadrants, RED } from '../testing/images.js';
import { scratchEmulator } from '../testing/scratch.js';

const emulator = await scratchEmulator();
await emulator.addAsset({ publicId: 'q', bytes: await quadrants(100, 100) });
const fill = (options: string) => clientOf(emulator).image(`ar_3:1,b_gen_fill${options},c_pad/q.png`);

test('generative fill keeps the picture and continues its edges, differently for each seed and prompt', async () => {
  const fills = await Promise.all(['', ':seed_1', ':seed_2', ':prompt_a%20beach;seed_2'].map(fill));
  for (const { at } of fills) {
    assertColor(at(101, 20), RED, 0);
    assertColor(at(96, 80), BLUE, 20);
    assertColor(at(203, 20), GREEN, 20);
  }
  assert.equal(new Set(fills.map(({ at }) => [at(20, 50), at(280, 50)].join())).size, fills.length);
});
