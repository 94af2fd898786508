import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tileWindow } from './tile-window.js';

describe('tileWindow', () => {
  const view = { count: 10_000, columns: 4, pitch: 200, extent: 600 };

  it('holds the rows in view and 500 pixels on either side, and leaves room for the rest', () => {
    assert.deepEqual(tileWindow({ ...view, start: 2000 }), {
      first: 28,
      end: 64,
      spaceBefore: 1400,
      spaceAfter: 496_800,
      reachesEnd: false,
    });
  });

  it('ends with a short last row, and then asks for more', () => {
    const { end, spaceAfter, reachesEnd } = tileWindow({ ...view, count: 10, start: 0 });
    assert.deepEqual([end, spaceAfter, reachesEnd], [10, 0, true]);
  });

  it('holds nothing while the tiles are far below the view', () => {
    const { first, end, reachesEnd } = tileWindow({ ...view, start: -5000 });
    assert.deepEqual([first, end, reachesEnd], [0, 0, false]);
  });
});
