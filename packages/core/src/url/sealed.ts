import type { Asset } from './asset.js';
import { splitSyntax } from './syntax.js';

/** A raw file takes no step. One of the author's stays in its URL all the same, since it may be there to hide something. */
const isBareRaw = ({ resourceType, components, tint, finish }: Asset): boolean =>
  resourceType === 'raw' && splitSyntax([components, tint, finish]).length === 0;

/** Whether no step can be added to an asset: its URL is fixed, it is raw, or its signature cannot be made again. */
export const isSealed = (asset: Asset): boolean =>
  Boolean(asset.fixedUrl || isBareRaw(asset) || (asset.signature && !asset.sign));

/** Whether an asset is of the configured account, whose secret can sign for it. */
export const isOwnAsset = (
  asset: Asset,
  { cloudName, deliveryBase }: Pick<Asset, 'cloudName' | 'deliveryBase'>,
): boolean => (asset.cloudName ? asset.cloudName === cloudName : asset.deliveryBase === deliveryBase);
