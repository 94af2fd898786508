import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readItem } from './items.js';
import { sortItems } from './sort.js';
import { layOutWall } from './wall-layout.js';
import { boxBeside, boxesBetween } from './wall-view.js';

let seed = 1;
const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
const overlaps = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

for (const kind of ['justified', 'masonry']) {
  describe(`a ${kind} wall`, () => {
    const walls = Array.from({ length: 40 }, () => ({
      kind,
      ratios: Array.from({ length: 60 }, () => 0.4 + random() * 2.4),
      width: Math.round(300 + random() * 1500),
      gap: 8,
      size: 180,
      seams: random() < 0.5 ? [] : [12, 24],
      isComplete: true,
    }));

    it('keeps each shape, within its width, in reading order and without overlap', () => {
      for (const wall of walls) {
        const { boxes, height } = layOutWall(wall);
        for (const [index, box] of boxes.entries()) {
          assert.ok(Math.abs(box.width - box.height * wall.ratios[index]) <= 2.5, 'its shape');
          assert.ok(box.isFinal && box.x + box.width <= wall.width && box.y + box.height <= height);
          assert.ok(
            box.y >= (boxes[index - 1]?.y ?? 0) && !boxes.slice(0, index).some((other) => overlaps(box, other)),
          );
        }
        const { first, end } = boxesBetween(boxes, height / 3, height / 2);
        const seen = boxes.flatMap(({ y, height: own }, at) => (y < height / 2 && y + own > height / 3 ? at : []));
        assert.deepEqual([first, end], [seen[0], seen.at(-1) + 1]);
      }
    });

    it('never moves a final box within its section, whatever is learned later', () => {
      for (const wall of walls) {
        const early = layOutWall({
          ...wall,
          ratios: wall.ratios.map((ratio) => (random() < 0.9 ? ratio : undefined)),
        }).boxes;
        const late = layOutWall(wall).boxes;
        for (const [index, box] of early.entries()) {
          const start = wall.seams.findLast((seam) => seam <= index) ?? 0;
          if (box.isFinal)
            assert.deepEqual(
              { ...box, y: box.y - early[start].y },
              { ...late[index], y: late[index].y - late[start].y },
            );
        }
      }
    });
  });
}

it('an arrow leads to the box that is seen beside one', () => {
  // Three columns: 0 is tall, 3 is below 1, 4 below 2, and 5 below 0.
  const { boxes } = layOutWall({ kind: 'masonry', ratios: [0.5, 1, 1, 1, 1, 1], width: 300, gap: 0, size: 100 });
  const moves = [
    [0, 'down'],
    [1, 'down'],
    [3, 'back'],
    [3, 'forth'],
    [5, 'up'],
    [2, 'forth'],
    [1, 'up'],
  ];
  assert.deepEqual(
    moves.map(([from, way]) => boxBeside(boxes, from, way)),
    [5, 3, 0, 4, 0, 2, 1],
  );
});

it('a list is sorted naturally by ID, by date or by a context field, either way', () => {
  const items = [
    { public_id: 'a10', created_at: '2024-01-02T00:00:00Z', context: { custom: { rank: '1.5' } } },
    'A9',
    { publicId: 'a2', version: 1800000000, context: { rank: '1.25' } },
    { public_id: 'a1', created_at: '2020-01-01', context: { custom: { rank: '-3' } } },
  ];
  for (const [sort, order] of Object.entries({
    'public-id': '3 2 1 0',
    '-name': '0 1 2 3',
    date: '3 0 2 1',
    'date desc': '2 0 3 1',
    rank: '3 2 0 1',
    '-context.rank': '0 2 3 1',
  })) {
    assert.equal(
      sortItems(items, sort, readItem)
        .map((item) => items.indexOf(item))
        .join(' '),
      order,
      sort,
    );
  }
});
