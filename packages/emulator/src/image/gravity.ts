import sharp from 'sharp';
import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import type { Picture } from './picture.js';
import { clamp, scaled, toSharp, within, type Point, type Region, type Size } from './raster.js';

/** `compass` anchors run from 0 (left, top) to 1. `point` centres on x and y. The others need Cloudinary's models. */
export type Gravity = { kind: 'compass'; anchor: Point } | { kind: 'point' | 'auto' | 'face' | 'object' };

const COMPASS = new Map<string, Point>([
  ['north_west', { x: 0, y: 0 }],
  ['north', { x: 0.5, y: 0 }],
  ['north_east', { x: 1, y: 0 }],
  ['west', { x: 0, y: 0.5 }],
  ['center', { x: 0.5, y: 0.5 }],
  ['east', { x: 1, y: 0.5 }],
  ['south_west', { x: 0, y: 1 }],
  ['south', { x: 0.5, y: 1 }],
  ['south_east', { x: 1, y: 1 }],
]);

/** Cloudinary knows thousands of objects by name, so any word may be one, except a misspelt direction. */
const OBJECT_NAME = /^[a-z][\w-]+(:[\w-]*)*$/;
const DIRECTION =
  /^(north|south|east|west|cent(er|re)|top|bottom|left|right|middle|up|down)([_-]?(east|west|left|right))?$/;

export function parseGravity(values: Values, fallback = 'center'): Gravity {
  // No asset here has custom coordinates, so `g_custom` always takes its fallback.
  const text = (values.text('g') ?? fallback).replace(/^custom$/, 'center').replace(/^custom:/, '');
  const anchor = COMPASS.get(text);
  if (anchor) return { kind: 'compass', anchor };
  if (text === 'xy_center') return { kind: 'point' };
  if (/^auto(:|$)/.test(text)) return { kind: 'auto' };
  if (/^(adv_eyes|(adv_)?faces?)(:(center|auto))?$/.test(text)) return { kind: 'face' };
  if (/^(liquid$|region_|track_person)/.test(text)) throw notImplemented(`g_${text}`);
  if (OBJECT_NAME.test(text) && !DIRECTION.test(text)) return { kind: 'object' };
  throw values.invalid('g');
}

export const needsModel = ({ kind }: Gravity): boolean => kind !== 'compass' && kind !== 'point';

/** The top left corner of `inner` when anchored in `outer`. Offsets point inwards from an edge. */
export function anchored(outer: Size, inner: Size, anchor: Point, offset: Point): Point {
  const along = (room: number, share: number, shift: number): number =>
    Math.round(room * share + (share === 1 ? -shift : shift));
  return {
    x: along(outer.width - inner.width, anchor.x, offset.x),
    y: along(outer.height - inner.height, anchor.y, offset.y),
  };
}

export const offsetOf = (values: Values, { width, height }: Size): Point => ({
  x: values.pixels('x', width) ?? 0,
  y: values.pixels('y', height) ?? 0,
});

/**
 * Stands in for subject detection with libvips' attention measure: edges, saturation and skin tones. It looks at a
 * thumbnail of fixed size, so every width of a `srcset` gets the same framing.
 */
export async function findFocus(picture: Picture): Promise<Point> {
  const sample = await picture.shownAt(within(picture, 128)).pixels();
  // sharp reports the point only when it crops, so ask for one row at the same scale.
  const { info } = await toSharp(sample)
    .resize(sample.width, 1, { position: sharp.strategy.attention })
    .raw()
    .toBuffer({ resolveWithObject: true });
  // A featureless image has no maximum, which is reported as the origin.
  if (!info.attentionX && !info.attentionY) return { x: picture.width / 2, y: picture.height / 2 };
  return {
    x: ((info.attentionX ?? 0) / sample.width) * picture.width,
    y: ((info.attentionY ?? 0) / sample.height) * picture.height,
  };
}

/** Stands in for the box around a detected face, text or object: a third of each side, around the focus. */
export async function subjectRegion(picture: Picture): Promise<Region> {
  const focus = await findFocus(picture);
  const { width, height } = scaled(picture, 1 / 3);
  const x = clamp(Math.round(focus.x - width / 2), 0, picture.width - width);
  return { x, y: clamp(Math.round(focus.y - height / 2), 0, picture.height - height), width, height };
}
