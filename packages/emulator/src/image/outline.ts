import sharp from 'sharp';
import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { parseColor, toHex, TRANSPARENT, WHITE, type Color } from './color.js';
import { compose } from './compose.js';
import { Picture } from './picture.js';
import { assertAffordable, toRaster, type Point, type Raster, type Size } from './raster.js';
import type { Stage } from './stage.js';

/** Clockwise from the top left, or `max` for an ellipse. */
type Corners = [number, number, number, number] | 'max';

function parseCorners(values: Values): Corners | undefined {
  const text = values.text('r');
  if (text === undefined || text === 'max') return text;
  const radii = text.split(':').map((part) => values.numberIn('r', part, 0));
  if (radii.length > 4) throw values.invalid('r');
  const [first = 0, second = first, third = first, fourth = second] = radii;
  return [first, second, third, fourth];
}

async function parseBorder(values: Values): Promise<{ width: number; color: Color } | undefined> {
  const text = values.text('bo');
  if (text === undefined) return undefined;
  const [, width, style, color] = /^(\d+)(?:px)?_([a-z]+)_(.+)$/.exec(text) ?? [];
  if (!color) throw values.invalid('bo');
  if (style !== 'solid') throw notImplemented(`bo_${text}`);
  return { width: Number(width), color: await parseColor(color) };
}

/** The SVG path of a rounded rectangle at the origin of `size`, moved by `shift` and grown by `growth` on every side. */
function shape(size: Size, corners: Corners, shift: number, growth: number): string {
  const left = shift - growth;
  const top = shift - growth;
  const right = shift + size.width + growth;
  const bottom = shift + size.height + growth;
  const radiiAt = (index: number): Point => {
    if (corners === 'max') return { x: size.width / 2 + growth, y: size.height / 2 + growth };
    const radius = Math.min(corners[index] ?? 0, size.width / 2, size.height / 2);
    return radius > 0 ? { x: radius + growth, y: radius + growth } : { x: 0, y: 0 };
  };
  const topLeft = radiiAt(0);
  const topRight = radiiAt(1);
  const bottomRight = radiiAt(2);
  const bottomLeft = radiiAt(3);
  const arc = (radii: Point, x: number, y: number): string => `A${radii.x} ${radii.y} 0 0 1 ${x} ${y}`;
  return [
    `M${left} ${top + topLeft.y}${arc(topLeft, left + topLeft.x, top)}`,
    `H${right - topRight.x}${arc(topRight, right, top + topRight.y)}`,
    `V${bottom - bottomRight.y}${arc(bottomRight, right - bottomRight.x, bottom)}`,
    `H${left + bottomLeft.x}${arc(bottomLeft, left, bottom - bottomLeft.y)}z`,
  ].join('');
}

function draw({ width, height }: Size, path: string, color: Color): Promise<Raster> {
  const paint = `fill="${toHex(color)}" fill-opacity="${color.alpha}" fill-rule="evenodd"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path ${paint} d="${path}"/></svg>`;
  return toRaster(sharp(Buffer.from(svg)));
}

/** What `r_` and `bo_` draw for a picture of some size. */
export interface Outline {
  /** White where the picture stays. */
  mask?: Raster;
  /** The border, on a canvas that is larger by `margin` on every side. */
  ring?: Raster;
  margin: number;
}

/** The border lies outside the picture and follows its corners. */
export async function drawOutline(size: Size, values: Values): Promise<Outline> {
  const corners = parseCorners(values);
  const border = await parseBorder(values);
  const margin = border?.width ?? 0;
  const canvas = { width: size.width + 2 * margin, height: size.height + 2 * margin };
  assertAffordable(canvas);
  const mask = corners && (await draw(size, shape(size, corners, 0, 0), WHITE));
  if (!border?.width) return { mask, margin };
  // On a curve the ring reaches under the image, or the two soft edges would leave a seam.
  const edges = [margin, corners ? -1 : 0].map((growth) => shape(size, corners ?? [0, 0, 0, 0], margin, growth));
  return { mask, ring: await draw(canvas, edges.join(''), border.color), margin };
}

/** Applies `r_` and `bo_`. */
export async function applyOutline(stage: Stage, values: Values): Promise<void> {
  if (!values.has('r', 'bo')) return;
  const { mask, ring, margin } = await drawOutline(stage.picture, values);
  let raster = await stage.picture.pixels();
  if (mask) {
    raster = await compose(raster, TRANSPARENT, [
      { raster, x: 0, y: 0 },
      { raster: mask, x: 0, y: 0, blend: 'dest-in' },
    ]);
  }
  if (ring) {
    raster = await compose(ring, TRANSPARENT, [
      { raster: ring, x: 0, y: 0 },
      { raster, x: margin, y: margin },
    ]);
  }
  stage.picture = Picture.of(raster);
}
