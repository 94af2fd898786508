import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageColumn, pageIndexAt } from './page-column.js';

describe('pageColumn', () => {
  const options = { ratios: [0.5, 2], viewWidth: 420, zoom: 1, gap: 10, captionHeight: 0 };

  it('gives each page the width of the view, and a gap all round', () => {
    assert.deepEqual(pageColumn(options), {
      boxes: [
        { top: 10, width: 400, height: 800 },
        { top: 820, width: 400, height: 200 },
      ],
      width: 420,
      height: 1030,
    });
  });

  it('fits whole pages into a height, and zooms from there', () => {
    const { boxes, width } = pageColumn({ ...options, viewHeight: 320, zoom: 2 });
    assert.deepEqual([boxes.map((box) => box.width), width], [[300, 800], 820]);
  });

  it('counts a gap to the page above it', () => {
    const { boxes } = pageColumn(options);
    assert.deepEqual(
      [-5, 815, 820, 9000].map((y) => pageIndexAt(boxes, y)),
      [0, 0, 1, 1],
    );
  });
});
