import { notImplemented } from '../refusal.js';
import type { EffectCall } from './effect-call.js';
import { Picture } from './picture.js';
import { assertAffordable, wholePixels, type Point } from './raster.js';

/** Clockwise from the top left. */
type Corners = [Point, Point, Point, Point];

function readCorners({ values, options }: EffectCall): Corners {
  if (options[0] === 'arc') throw notImplemented(`e_${values.text('e')}`);
  if (options.length !== 8) throw values.invalid('e');
  const coordinate = (index: number): number => values.numberIn('e', options[index] ?? '');
  const corner = (index: number): Point => ({ x: coordinate(2 * index), y: coordinate(2 * index + 1) });
  return [corner(0), corner(1), corner(2), corner(3)];
}

/** The inverse of the perspective that takes the unit square to the corners. */
function toUnitSquare([first, second, third, fourth]: Corners): (x: number, y: number) => Point {
  const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;
  const side = { x: second.x - third.x, y: second.y - third.y };
  const bottom = { x: fourth.x - third.x, y: fourth.y - third.y };
  const skew = { x: first.x - second.x + third.x - fourth.x, y: first.y - second.y + third.y - fourth.y };
  // How much further away the right and the bottom edge are than the top left corner.
  const depthAcross = cross(skew, bottom) / cross(side, bottom);
  const depthDown = cross(side, skew) / cross(side, bottom);
  return (x, y) => {
    const across = {
      x: second.x - first.x + depthAcross * (second.x - x),
      y: second.y - first.y + depthAcross * (second.y - y),
    };
    const down = {
      x: fourth.x - first.x + depthDown * (fourth.x - x),
      y: fourth.y - first.y + depthDown * (fourth.y - y),
    };
    const offset = { x: x - first.x, y: y - first.y };
    return { x: cross(offset, down) / cross(across, down), y: cross(across, offset) / cross(across, down) };
  };
}

/** `e_distort:x1:y1:…:x4:y4` moves the corners. The result is the box around them. */
export async function distort(call: EffectCall): Promise<Picture> {
  const corners = readCorners(call);
  const columns = corners.map(({ x }) => x);
  const rows = corners.map(({ y }) => y);
  const left = Math.min(...columns);
  const top = Math.min(...rows);
  const { width, height } = wholePixels({ width: Math.max(...columns) - left, height: Math.max(...rows) - top });
  assertAffordable({ width, height });
  // Resampled to the size of the result first, so that taking the nearest pixel loses little.
  const source = await call.stage.picture.shownAt({ width, height }).pixels();
  const locate = toUnitSquare(corners);
  const data = Buffer.alloc(width * height * 4);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const { x, y } = locate(left + column + 0.5, top + row + 0.5);
      if (!(x >= 0 && x < 1 && y >= 0 && y < 1)) continue;
      const from = Math.floor(y * height) * width + Math.floor(x * width);
      data.writeUInt32LE(source.data.readUInt32LE(from * 4), (row * width + column) * 4);
    }
  }
  return Picture.of({ data, width, height });
}
