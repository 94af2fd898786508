import { renderImage } from '../image/render.js';
import { badRequest, notImplemented } from '../refusal.js';
import { renderVideo } from '../video/render.js';
import { targetOf } from '../video/target.js';
import type { Order } from './derive.js';
import type { Renderer } from './rendition.js';

/** Picks what derives the file. `asked` is the transformation or format, for the refusal. */
export function rendererFor(order: Order, asked: string): Renderer {
  const { asset } = order;
  if (asset.resourceType === 'raw') throw badRequest(`Raw files cannot be transformed: ${asked}`);
  if (asset.resourceType === 'video') {
    const { kind, format } = targetOf(order);
    return { render: renderVideo, isLong: kind !== 'still' && format !== 'vtt' };
  }
  if (asset.format === 'pdf') throw notImplemented(`Rendering a PDF (${asked})`);
  return { render: renderImage, isLong: false };
}
