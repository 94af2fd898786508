import { rm } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import type { Exchange } from '../http/exchange.js';
import { isApproximated, startAnalyses } from '../moderation/order.js';
import { moderate } from '../moderation/verdicts.js';
import { notify } from '../notify.js';
import { badRequest, notImplemented } from '../refusal.js';
import type { Stored } from '../store/asset-store.js';
import type { MediaFacts, ResourceType } from '../store/asset.js';
import { describeUpload, type UploadResult } from '../store/descriptions.js';
import { canonicalFormat, splitExtension } from '../store/formats.js';
import { probe } from '../store/probe.js';
import { readChunkRange } from './chunk-range.js';
import { instructionsIn, isAuthenticated, missing } from './credentials.js';
import { issueDeleteToken } from './delete-token.js';
import { fileFromText } from './file-source.js';
import type { Form, UploadedFile } from './form.js';
import { readInstructions, type Instructions } from './instructions.js';
import { nameUpload } from './naming.js';
import { applyPreset } from './presets.js';

interface Order {
  wanted: ResourceType | 'auto';
  instructions: Instructions;
}

function assertAllowedFormat({ resourceType, format }: MediaFacts, { instructions }: Order, filename?: string): void {
  const { allowedFormats, filenameOverride } = instructions;
  const actual = format ?? canonicalFormat(splitExtension(filenameOverride ?? filename ?? '').extension ?? 'unknown');
  if (allowedFormats.length === 0 || allowedFormats.includes(actual)) return;
  throw badRequest(`${resourceType.charAt(0).toUpperCase()}${resourceType.slice(1)} file format ${actual} not allowed`);
}

function resultOf(cloud: Cloud, { asset, outcome }: Stored, { instructions }: Order): UploadResult {
  // An upload that stored nothing must not earn the right to delete what was there.
  const mayDelete = instructions.returnDeleteToken && outcome !== 'existing';
  return {
    ...describeUpload(cloud, asset),
    ...(outcome === 'existing' && { existing: true }),
    ...(outcome === 'overwritten' && { overwritten: true }),
    ...(mayDelete && { delete_token: issueDeleteToken(asset, cloud.settings.secret) }),
  };
}

/** Turns a temporary file into an asset. Whatever happens, the temporary file is gone afterwards. */
async function store(cloud: Cloud, order: Order, file: UploadedFile, versionId?: string): Promise<UploadResult> {
  const { type, tags, context, assetFolder, overwrite, backup, notificationUrl, analyses } = order.instructions;
  try {
    if (file.bytes === 0) throw badRequest('Empty file');
    const facts = await probe(file.path, order.wanted);
    assertAllowedFormat(facts, order, file.filename);
    const names = nameUpload(order.instructions, facts.resourceType, file.filename);
    const settings = { type, context, assetFolder, versionId, backup, notificationUrl };
    const draft = { ...facts, ...names, ...settings, ...startAnalyses(analyses, facts, tags) };
    const stored = await cloud.assets.put(draft, file, overwrite);
    if (stored.outcome !== 'existing') {
      notify(cloud, stored.asset, { notification_type: 'upload', ...describeUpload(cloud, stored.asset) });
      moderate(cloud, stored.asset);
    }
    return resultOf(cloud, stored, order);
  } finally {
    await rm(file.path, { force: true });
  }
}

/** Answers `POST <resource type>/upload`, for a whole file or for one chunk. */
export async function upload(cloud: Cloud, exchange: Exchange, form: Form, wanted: Order['wanted']): Promise<object> {
  const { settings } = cloud;
  const { fields, file } = form;
  const authenticated = isAuthenticated(exchange, fields, settings);
  const order = {
    wanted,
    instructions: readInstructions(applyPreset(instructionsIn(fields), authenticated, settings), settings),
  };
  form.approximated = isApproximated(order.instructions.analyses);
  if (!file) throw missing('file');
  if (exchange.headers['x-upload-part-number']) throw notImplemented('X-Upload-Part-Number');
  if (typeof file === 'string') {
    if (exchange.headers['content-range']) throw badRequest('A chunk must be sent as a file part');
    return store(cloud, order, await fileFromText(cloud, file));
  }
  const range = readChunkRange(exchange.headers, file.bytes, settings.maxFileSize);
  if (!range) return store(cloud, order, file);

  const progress = await cloud.partial.accept(range, file, async (versionId, join) => {
    const asset = cloud.assets.all().find((candidate) => candidate.versionId === versionId);
    if (asset) return resultOf(cloud, { asset, outcome: 'created' }, order);
    return store(cloud, order, { ...(await join()), filename: file.filename }, versionId);
  });
  if (typeof progress !== 'number') return { ...progress, done: true };
  return {
    done: false,
    bytes: progress,
    kind: order.instructions.type,
    ...(wanted !== 'auto' && { resource_type: wanted }),
  };
}
