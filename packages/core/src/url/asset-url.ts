import { toPlain } from '../plain-options.js';
import { buildVideoUrl } from '../video/video-refusals.js';
import { resolveAsset, type AssetOptions } from './asset.js';
import { buildUrl } from './build-url.js';

/** The URL of any asset with exactly the steps given: no format, quality or size is added. */
export function assetUrl(options: AssetOptions): string {
  const asset = resolveAsset(toPlain(options));
  const moving = asset.resourceType === 'video' && !/^(jpe?g|png|webp|avif)$/.test(asset.extension ?? '');
  return (moving ? buildVideoUrl : buildUrl)(asset, asset.components);
}
