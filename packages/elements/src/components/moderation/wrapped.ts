import { resolveAsset, shapeOf, type AssetOptions, type Plain } from '@cld-elements/core';
import { peek } from '../../base/property.js';
import { hasRole } from '../../base/tree.js';
import { deliverySettings, readSetting } from '../../controllers/settings.js';

export interface AssetName {
  publicId?: string;
  resourceType?: string;
  type?: string;
}

const read = (element: Element, name: string): string | undefined => peek(element, name) as string | undefined;

/** The elements inside, or inside a template, that name an asset. Their tracks, sources and layers do not count. */
function mediaOf(host: Element): Element[] {
  const inside = [host, host.querySelector('template')?.content].flatMap((root) => [
    ...(root?.querySelectorAll('*') ?? []),
  ]);
  return inside.filter(
    (element) =>
      !element.closest('[slot=pending], [slot=rejected], track') &&
      !hasRole(element, 'step') &&
      ['publicId', 'asset', 'src'].some((name) => read(element, name)),
  );
}

/** Other libraries' players have it in their tag. */
const isVideo = (media: Element): boolean =>
  hasRole(media, 'playsVideo') || 'keyColor' in media || /video|chroma/.test(media.localName);

function assetOf(media: Element, host: Element): AssetName {
  const given = Object.fromEntries(
    ['publicId', 'src', 'asset', 'type', 'resourceType'].map((name) => [name, read(media, name)]),
  );
  const resourceType = given.resourceType ?? (isVideo(media) ? 'video' : undefined);
  const { deliveryBase, cloudName: ownCloud } = deliverySettings(host);
  try {
    const options = { ...given, resourceType, deliveryBase, cloudName: readSetting(media, 'cloudName') };
    const asset = resolveAsset(options as Plain<AssetOptions>);
    const foreign = asset.type === 'fetch' || (ownCloud && (asset.cloudName ?? ownCloud) !== ownCloud);
    return foreign ? {} : { publicId: asset.publicId, resourceType: asset.resourceType, type: asset.type ?? undefined };
  } catch {
    // It names no asset, so there is none to ask about.
    return {};
  }
}

/** The one asset that the content names. It is `unclear` when there are several, or one that the server cannot judge. */
export function wrappedAsset(host: Element): AssetName & { unclear?: boolean } {
  const assets = mediaOf(host).map((media) => assetOf(media, host));
  const [first = {}] = assets;
  return assets.some(({ publicId }) => !publicId || publicId !== first.publicId) ? { unclear: true } : first;
}

/** Declarations that give the cover the size that the media will have, as far as its attributes tell. */
export function wrappedShape(host: Element, resourceType?: string): string {
  const media = mediaOf(host)[0] ?? host;
  const [width, height] = ['width', 'height'].map((name) => Number(read(media, name)) || undefined);
  const usual = resourceType === 'video' ? 16 / 9 : 1.5;
  try {
    const ratio = shapeOf({ width, height, aspectRatio: read(media, 'aspectRatio') })[1] ?? usual;
    return `--_ratio:${ratio};${width ? `width:${width}px` : ''}`;
  } catch {
    // The media reports its own attributes once it shows.
    return `--_ratio:${usual}`;
  }
}
