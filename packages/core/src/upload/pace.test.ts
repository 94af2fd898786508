import assert from 'node:assert/strict';
import { it } from 'node:test';
import { formatWait } from '../format-wait.js';
import { Pace } from './pace.js';

function speedAfter(...samples) {
  const pace = new Pace();
  for (const [loaded, time] of samples) pace.note(loaded, time);
  return pace.bytesPerSecond;
}

it('gives a speed only after a second of progress', () => {
  assert.equal(speedAfter([0, 0], [5e6, 900]), undefined);
  assert.equal(speedAfter([7, 0], [7, 3000]), undefined);
  assert.equal(speedAfter([0, 0], [5e6, 2000]), 2.5e6);
});

it('does not count what a resumed file had sent before', () => assert.equal(speedAfter([9e7, 0], [9.1e7, 1000]), 1e6));

it('follows a line that has slowed, and one that reports rarely', () => {
  const slow = Array.from({ length: 7 }, (_, second) => [1e8 + second * 1000, 1000 + second * 1000]);
  assert.equal(speedAfter([0, 0], ...slow), 1000);
  assert.equal(speedAfter([0, 0], [1000, 10_000], [3000, 20_000]), 200);
});

it('starts again when a chunk is sent again', () =>
  assert.equal(speedAfter([0, 0], [9000, 1000], [0, 2000], [500, 3000]), 500));

it('words a wait in the unit that suits it', () => {
  assert.deepEqual(
    [0.2, 90, 91, 7300].map((seconds) => formatWait(seconds, 'en')),
    ['1 sec', '90 sec', '2 min', '3 hr'],
  );
});
