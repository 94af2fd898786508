import { renderImage } from '../image/render.js';
import { renderPdf, staysPdf } from '../pdf/render.js';
import { badRequest } from '../refusal.js';
import { renderVideo } from '../video/render.js';
import { targetOf } from '../video/target.js';
import { isZoompan, renderZoompan } from '../video/zoompan.js';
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
  if (order.steps.some(isZoompan)) return { render: renderZoompan, isLong: true };
  return { render: staysPdf(order) ? renderPdf : renderImage, isLong: false };
}
