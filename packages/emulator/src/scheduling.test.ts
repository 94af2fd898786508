import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { SharedRuns, Slots } from './scheduling.js';

test('slots bound the tasks that run at once, and a failure frees its slot', async () => {
  const slots = new Slots(2);
  let [running, peak] = [0, 0];
  async function task() {
    peak = Math.max(peak, ++running);
    await tick();
    running--;
    throw new Error('failed');
  }
  const results = await Promise.allSettled(Array.from({ length: 6 }, () => slots.run(task)));
  assert.deepEqual([peak, results.length], [2, 6]);
});

test('overlapping runs of a key are merged, and later ones are not', async () => {
  const runs = new SharedRuns<number>();
  let count = 0;
  const run = (key: string) => runs.run(key, () => tick(++count));
  assert.deepEqual(await Promise.all([run('a'), run('a'), run('b')]), [1, 1, 2]);
  assert.equal(await run('a'), 3);
});
