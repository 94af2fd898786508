import type { Cloud } from '../cloud.js';
import { randomId } from '../digest.js';
import { badRequest, Refusal } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import { isMediaFormat, splitExtension } from '../store/formats.js';
import type { CacheResult, Derived, Rendered } from './derived-cache.js';
import type { LayerAsset, Renderer, RenderJob } from './rendition.js';

export type Order = Pick<RenderJob, 'asset' | 'steps' | 'format' | 'accepted'> & { vouchedFor: boolean };

/** Finds the asset that `l_` or `d_` names. These may carry an extension, which is not part of the ID. */
export function findReferenced(cloud: Cloud, name: Omit<Extract<LayerAsset, { kind: 'asset' }>, 'kind'>): Asset {
  const { stem, extension = '' } = splitExtension(name.publicId);
  const asset =
    cloud.assets.find(name) ?? (isMediaFormat(extension) ? cloud.assets.find({ ...name, publicId: stem }) : undefined);
  if (!asset) throw badRequest(`Unknown or invalid referenced image ${name.publicId} of type ${name.type}`);
  return asset;
}

async function findLayer(cloud: Cloud, source: LayerAsset, vouchedFor: boolean): Promise<Asset> {
  if (source.kind === 'fetch') return cloud.remote.obtain(cloud, 'image', source.url);
  if (source.type !== 'upload' && !vouchedFor) {
    throw new Refusal(401, `Unauthenticated access: a layer of type ${source.type} needs a signed URL`);
  }
  return findReferenced(cloud, source);
}

/** Renders an order, or finds it already rendered. */
export function derive(cloud: Cloud, renderer: Renderer, { vouchedFor, ...order }: Order): Promise<CacheResult> {
  // Tags and context are in the recipe because conditions can read them.
  const { etag, type, tags, context } = order.asset;
  const { maxImagePixels, maxAnimatedPixels } = cloud.settings;
  const caps = { maxImagePixels, maxAnimatedPixels };
  const recipe = { ...order, ...caps, asset: { etag, type, tags, context }, vouchedFor };
  const isCurrent = ({ layers }: Pick<Derived, 'layers'>): boolean =>
    layers.every((layer) => cloud.assets.find(layer)?.etag === layer.etag);

  const render = async (): Promise<Rendered> => {
    cloud.closing.throwIfAborted();
    const layers: Derived['layers'] = [];
    const rendition = await renderer.render({
      ...order,
      ...caps,
      scratchPath: cloud.folder.path('tmp', randomId()),
      closing: cloud.closing,
      originalPath: (asset) => cloud.assets.originalPath(asset),
      async findLayer(source) {
        const asset = await findLayer(cloud, source, vouchedFor);
        layers.push({ resourceType: asset.resourceType, type: asset.type, publicId: asset.publicId, etag: asset.etag });
        return asset;
      },
    });
    return { ...rendition, layers };
  };
  return cloud.derived.obtain(recipe, isCurrent, render, renderer.isLong ? cloud.longJobs : undefined);
}
