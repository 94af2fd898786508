import type { Cloud } from '../cloud.js';
import { urlSignature } from '../delivery/access.js';
import type { Derivative } from '../delivery/derivatives.js';
import { hexDigest } from '../digest.js';
import { encodePath } from '../http/percent-encoding.js';
import {
  isoSeconds,
  type Asset,
  type DeliveryType,
  type ModerationStep,
  type ResourceType,
  type StreamFacts,
} from './asset.js';

/** An asset as the Admin API describes it. */
export interface Resource {
  asset_id: string;
  public_id: string;
  format?: string;
  version: number;
  resource_type: ResourceType;
  type: DeliveryType;
  created_at: string;
  bytes: number;
  width?: number;
  height?: number;
  duration?: number;
  /** These two come with dynamic folders. */
  asset_folder: string;
  display_name: string;
  /** This comes in their place with fixed folders. */
  folder?: string;
  url: string;
  secure_url: string;
  tags: string[];
  context?: { custom: Record<string, string> };
  moderation?: ModerationStep[];
  backup?: boolean;
}

/** An asset as the Upload API describes it. */
export interface UploadResult extends Resource, StreamFacts {
  version_id: string;
  signature: string;
  pages?: number;
  /** A video's adaptive stream. */
  playback_url?: string;
  etag: string;
  placeholder: boolean;
  original_filename?: string;
  api_key: string;
  /** The ID was taken and `overwrite` was false: this describes the old asset, and nothing was stored. */
  existing?: true;
  overwritten?: true;
  delete_token?: string;
}

function urlOf({ deliveryBase, settings }: Cloud, asset: Asset, steps = ''): string {
  const { resourceType, type, version, format } = asset;
  if (type === 'fetch') return `${deliveryBase}/image/fetch/${steps}${encodePath(asset.publicId)}`;
  const file = encodePath(asset.publicId) + (format ? `.${format}` : '');
  const signature = type === 'upload' ? '' : `s--${urlSignature(steps + file, settings.secret, 'sha1', 8)}--/`;
  return `${deliveryBase}/${resourceType}/${type}/${signature}${steps}v${version}/${file}`;
}

/** Drops undefined members and shares nothing with the store, so callers see what they would get over HTTP. */
const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** An entry of `derived` in an asset's details. */
export function describeDerivative(cloud: Cloud, asset: Asset, { extension, ...derivative }: Derivative): object {
  const steps = derivative.transformation && `${derivative.transformation}/`;
  const url = urlOf(cloud, { ...asset, format: extension }, steps);
  return { ...derivative, url, secure_url: url };
}

export function describeResource(cloud: Cloud, asset: Asset): Resource {
  const url = urlOf(cloud, asset);
  const place =
    cloud.settings.folderMode === 'fixed'
      ? { folder: asset.publicId.replace(/\/?[^/]*$/, '') }
      : { asset_folder: asset.assetFolder, display_name: asset.displayName };
  return asJson({
    asset_id: asset.assetId,
    public_id: asset.publicId,
    format: asset.format,
    version: asset.version,
    resource_type: asset.resourceType,
    type: asset.type,
    created_at: isoSeconds(new Date(asset.createdAt)),
    bytes: asset.bytes,
    width: asset.width,
    height: asset.height,
    duration: asset.streams?.duration,
    ...(place as Pick<Resource, 'asset_folder' | 'display_name'>),
    url,
    // The emulator has no TLS, and an address that works is worth more than one that starts with https.
    secure_url: url,
    tags: asset.tags,
    context: Object.keys(asset.context).length > 0 ? { custom: asset.context } : undefined,
    moderation: asset.moderation,
    backup: asset.backup || undefined,
  });
}

export const describeUpload = (cloud: Cloud, asset: Asset): UploadResult =>
  asJson({
    ...describeResource(cloud, asset),
    ...asset.streams,
    version_id: asset.versionId,
    signature: hexDigest('sha1', `public_id=${asset.publicId}&version=${asset.version}${cloud.settings.secret}`),
    pages: asset.resourceType === 'video' ? 0 : asset.pages,
    playback_url:
      asset.streams?.is_audio === false ? urlOf(cloud, { ...asset, format: 'm3u8' }, 'sp_auto/') : undefined,
    etag: asset.etag,
    placeholder: false,
    original_filename: asset.originalFilename,
    api_key: cloud.settings.key,
  });
