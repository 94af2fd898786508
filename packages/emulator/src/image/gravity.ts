import sharp from 'sharp';
import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import type { Picture } from './picture.js';
import { toSharp, within, type Point, type Size } from './raster.js';

/** `compass` anchors run from 0 (left, top) to 1. `point` centres on x and y. The others need Cloudinary's models. */
export type Gravity = { kind: 'compass'; anchor: Point } | { kind: 'point' | 'auto' | 'face' };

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

export function parseGravity(values: Values, fallback = 'center'): Gravity {
  const text = values.text('g') ?? fallback;
  const anchor = COMPASS.get(text);
  if (anchor) return { kind: 'compass', anchor };
  if (text === 'xy_center') return { kind: 'point' };
  if (/^auto(:|$)/.test(text)) return { kind: 'auto' };
  if (/^(adv_)?faces?(:(center|auto))?$/.test(text)) return { kind: 'face' };
  if (/^(custom|ocr_text|adv_eyes|liquid|region|track_person)/.test(text)) throw notImplemented(`g_${text}`);
  throw values.invalid('g');
}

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
