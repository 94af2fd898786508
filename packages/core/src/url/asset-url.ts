import { toPlain } from '../plain-options.js';
import { buildVideoUrl } from '../video/video-refusals.js';
import { resolveAsset, type AssetOptions } from './asset.js';
import { buildUrl } from './build-url.js';

const stillExtensions = new Set(['jpg', 'jpeg', 'png', 'webp', 'avif']);

/** The URL of any asset with exactly the steps given: no format, quality or size is added. */
export function assetUrl(options: AssetOptions): string {
  const asset = resolveAsset(toPlain(options));
  const isMoving = asset.resourceType === 'video' && !stillExtensions.has(asset.extension ?? '');
  return isMoving ? buildVideoUrl(asset, asset.components) : buildUrl(asset, asset.components);
}
