import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { until } from './browser.js';

/** Waits for a reading to equal what is expected, and else fails with the last one. */
export async function becomes(read, expected) {
  let last;
  await until(async () => isDeepStrictEqual((last = await read()), expected), 90).catch((error) => {
    if (!error.message.startsWith('Never became true')) throw error;
    assert.deepEqual(last, expected);
  });
}
