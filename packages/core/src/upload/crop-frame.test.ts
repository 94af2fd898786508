import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { onStage, openFrame, panned, pixelsOfPart, withPart, withResizedPart, zoomed } from './crop-frame.js';

const stage = { width: 428, height: 328 };
const photo = { width: 4000, height: 3000 };

it('starts with all of the picture, or the largest part of the shape in its middle', () => {
  assert.deepEqual(pixelsOfPart(openFrame(stage, photo), photo), { x: 0, y: 0, ...photo });
  assert.deepEqual(pixelsOfPart(openFrame(stage, photo, 1), photo), { x: 500, y: 0, width: 3000, height: 3000 });
});

it('keeps half as much across at twice the zoom, and the same on another stage', () => {
  const frame = zoomed(openFrame(stage, photo, 1), 2);
  const kept = { x: 1250, y: 750, width: 1500, height: 1500 };
  assert.deepEqual(pixelsOfPart(frame, photo), kept);
  assert.deepEqual(pixelsOfPart(onStage(frame, { width: 300, height: 700 }), photo), kept);
});

it('keeps the part within the picture, and in its shape, whatever the user does', () => {
  const amount = fc.integer({ min: -600, max: 600 });
  const side = fc.integer({ min: 1, max: 9000 });
  const rectangle = fc.record({ x: amount, y: amount, width: fc.nat(900), height: fc.nat(900) });
  const act = fc.oneof(
    rectangle.map((wanted) => (frame) => withPart(frame, wanted)),
    rectangle.map((wanted) => (frame) => withResizedPart(frame, wanted)),
    fc.tuple(amount, amount).map((by) => (frame) => panned(frame, ...by)),
    fc.integer({ min: 10, max: 50 }).map((tenths) => (frame) => zoomed(frame, tenths / 10)),
    fc.integer({ min: 200, max: 900 }).map((width) => (frame) => onStage(frame, { width, height: 300 })),
  );
  fc.assert(
    fc.property(
      fc.record({ width: side, height: side }),
      fc.constantFrom(undefined, 1, 16 / 9, 0.5),
      fc.array(act),
      (size, ratio, acts) => {
        const { picture, part } = acts.reduce((frame, each) => each(frame), openFrame(stage, size, ratio));
        for (const [at, length] of [
          ['x', 'width'],
          ['y', 'height'],
        ]) {
          assert.ok(part[length] > 0 && part[at] >= picture[at] - 1e-6);
          assert.ok(part[at] + part[length] <= picture[at] + picture[length] + 1e-6);
        }
        if (ratio) assert.ok(Math.abs(part.width / part.height - ratio) < 1e-6);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});
