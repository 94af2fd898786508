import { renderImage } from '../image/render.js';
import { badRequest, notImplemented } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import type { Renderer } from './rendition.js';

/** Picks what derives files from this kind of asset. `asked` is the transformation or format, for the refusal. */
export function rendererFor(asset: Asset, asked: string): Renderer {
  if (asset.resourceType === 'raw') throw badRequest(`Raw files cannot be transformed: ${asked}`);
  if (asset.resourceType === 'video') throw notImplemented(`Transforming video (${asked})`);
  if (asset.format === 'pdf') throw notImplemented(`Rendering a PDF (${asked})`);
  return renderImage;
}
