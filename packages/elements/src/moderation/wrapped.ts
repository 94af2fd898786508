import { shapeOf } from '../../../core/src/image/framing.js';
import { resolveAsset, type AssetOptions, type Plain } from '../../../core/src/url/asset.js';
import { attributeName } from '../base/properties.js';
import { readSetting } from '../settings/read-setting.js';

export interface AssetName {
  publicId?: string;
  resourceType?: string;
  type?: string;
}

/** A property, or its attribute on an element that is not defined yet. */
const read = <Value = string>(element: Element, name: string): Value | undefined =>
  ((name in element ? Reflect.get(element, name) : element.getAttribute(attributeName(name))) ?? undefined) as Value;

/** The first element inside, or inside a template, that names an asset. */
function mediaOf(host: Element): Element | undefined {
  const inside = [host, host.querySelector('template')?.content].flatMap((root) => [
    ...(root?.querySelectorAll('*') ?? []),
  ]);
  return inside.find(
    (element) =>
      !element.closest('[slot=pending], [slot=rejected]') &&
      ['publicId', 'asset', 'src'].some((name) => read(element, name)),
  );
}

export function wrappedAsset(host: Element): AssetName {
  const media = mediaOf(host);
  if (!media) return {};
  const given = Object.fromEntries(
    ['publicId', 'src', 'asset', 'type', 'resourceType'].map((name) => [name, read(media, name)]),
  );
  const resourceType = given.resourceType ?? (/video|chroma/.test(media.localName) ? 'video' : undefined);
  try {
    const options = { ...given, resourceType, deliveryBase: readSetting(host, 'deliveryBase') } as Plain<AssetOptions>;
    const asset = resolveAsset(options);
    return asset.type === 'fetch'
      ? {}
      : { publicId: asset.publicId, resourceType: asset.resourceType, type: asset.type ?? undefined };
  } catch {
    // What names no asset has no status, and stays hidden.
    return {};
  }
}

/** Declarations that give the cover the size that the media will have, as far as its attributes tell. */
export function wrappedShape(host: Element, resourceType?: string): string {
  const media = mediaOf(host) ?? host;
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
