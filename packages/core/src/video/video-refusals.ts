import type { Asset } from '../url/asset.js';
import { buildUrl } from '../url/build-url.js';
import { refuse } from '../url/refuse.js';
import { parametersOf } from '../url/syntax.js';

function checkVideoComponents(components: readonly string[]): void {
  for (const component of components) {
    const { c: crop, g: gravity, sp: profile } = parametersOf(component);
    if (gravity?.startsWith('auto') && crop && !crop.startsWith('fill')) {
      refuse(component, 'on video, g_auto needs c_fill or c_fill_pad');
    }
    const pickedByProfile = profile?.startsWith('auto') ? /\b[fq]_auto/ : /\bf_auto/;
    if (profile && pickedByProfile.test(components.join())) {
      refuse(component, 'a streaming profile picks format and quality itself');
    }
  }
}

/** Builds the URL of a moving picture, for which Cloudinary has further rules. */
export function buildVideoUrl(asset: Asset, components: readonly string[]): string {
  if (!asset.fixedUrl) checkVideoComponents(components);
  return buildUrl({ ...asset, dottedExtension: 'mp4' }, components);
}
