import { rm } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import { badRequest } from '../refusal.js';
import { isOneOf, RESOURCE_TYPES, UPLOAD_TYPES, type ResourceType, type UploadType } from './asset.js';
import { describeUpload, type UploadResult } from './descriptions.js';
import { probe } from './probe.js';
import { assertPublicId } from './public-id.js';

export interface NewAsset {
  publicId: string;
  bytes: Uint8Array;
  /** Default `auto`: told from the bytes. */
  resourceType?: ResourceType | 'auto';
  /** Default `upload`. */
  type?: UploadType;
  tags?: string[];
  context?: Record<string, string>;
}

/** Stores an asset without a request, replacing any of the same name. */
export async function addAsset(cloud: Cloud, asset: NewAsset): Promise<UploadResult> {
  const { publicId, bytes, resourceType = 'auto', type = 'upload', tags = [], context = {} } = asset;
  if (typeof publicId !== 'string') throw badRequest('publicId must be a string');
  if (!(bytes instanceof Uint8Array)) throw badRequest('bytes must be a Buffer or a Uint8Array');
  if (!isOneOf([...RESOURCE_TYPES, 'auto'], resourceType)) throw badRequest(`Invalid resourceType ${resourceType}`);
  if (!isOneOf(UPLOAD_TYPES, type)) throw badRequest(`Invalid type ${type}`);
  assertPublicId(publicId);
  const file = await cloud.folder.spool([bytes]);
  try {
    const facts = await probe(file.path, resourceType);
    const assetFolder = publicId.split('/').slice(0, -1).join('/');
    const draft = { ...facts, type, publicId, tags: [...tags], context: { ...context }, assetFolder };
    return describeUpload(cloud, (await cloud.assets.put(draft, file)).asset);
  } finally {
    await rm(file.path, { force: true });
  }
}
