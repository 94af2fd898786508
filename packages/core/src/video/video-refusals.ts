import type { Asset } from '../url/asset.js';
import { buildUrl } from '../url/build-url.js';
import { refuse } from '../url/refusals.js';
import { parametersOf } from '../url/syntax.js';

/** Builds the URL of a moving picture, for which Cloudinary has further rules. */
export function buildVideoUrl(asset: Asset, components: readonly string[]): string {
  for (const component of asset.fixedUrl ? [] : components) {
    const { c, g, sp } = parametersOf(component);
    refuse(
      component,
      g?.startsWith('auto') && c && !c.startsWith('fill') && 'on video, g_auto needs c_fill or c_fill_pad',
    );
    refuse(
      component,
      sp && /\b[fq]_auto/.test(components.join()) && 'a streaming profile picks format and quality itself',
    );
  }
  return buildUrl({ ...asset, dottedExtension: 'mp4' }, components);
}
