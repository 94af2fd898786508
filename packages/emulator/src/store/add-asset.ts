import { rm } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import { Parameters } from '../http/parameters.js';
import { readAnalysisOrder, startAnalyses } from '../moderation/order.js';
import { moderate } from '../moderation/verdicts.js';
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
  /** Keeps this version when another replaces it. Default: the `backup` option. */
  backup?: boolean;
  /** As the upload parameter, such as `manual`. */
  moderation?: string;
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
    const { backup = cloud.settings.backup, moderation = '' } = asset;
    const analyses = startAnalyses(readAnalysisOrder(new Parameters({ moderation })), facts, [...tags]);
    const draft = { ...facts, ...analyses, type, publicId, context: { ...context }, assetFolder, backup };
    const { asset: stored } = await cloud.assets.put(draft, file);
    moderate(cloud, stored);
    return describeUpload(cloud, stored);
  } finally {
    await rm(file.path, { force: true });
  }
}
