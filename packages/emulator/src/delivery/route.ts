import type { Cloud } from '../cloud.js';
import { conditionalReply } from '../http/conditional.js';
import type { Exchange } from '../http/exchange.js';
import { jsonReply, type Reply } from '../http/reply.js';
import { staysPdf } from '../pdf/render.js';
import { badRequest, notImplemented, Refusal } from '../refusal.js';
import { lastSegment, type Asset, type AssetName } from '../store/asset.js';
import { parseTransformation } from '../transformation/parse.js';
import { componentsOf, type Step } from '../transformation/steps.js';
import { isVouchedFor } from './access.js';
import { derivedContent, originalContent, type Content } from './content.js';
import { parseDeliveryUrl } from './delivery-url.js';
import { findReferenced } from './derive.js';
import { takeDirectives } from './directives.js';
import { attachmentHeader, deliveryHeaders } from './headers.js';
import { assertFormatPermitted, assertUrlPermitted } from './restrictions.js';
import { tagListReply } from './tag-list.js';

async function findAsset(cloud: Cloud, name: AssetName, defaultImage: string | undefined): Promise<Asset> {
  try {
    if (name.type === 'fetch') return await cloud.remote.obtain(cloud, name.resourceType, name.publicId);
    if ([...lastSegment(name.publicId)].length > 255) throw badRequest('public_id is too long');
    const asset = cloud.assets.find(name);
    if (!asset) throw new Refusal(404, `Resource not found - ${name.publicId}`);
    return asset;
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 404 && defaultImage)) throw error;
    return findReferenced(cloud, { resourceType: 'image', type: 'upload', publicId: defaultImage });
  }
}

function infoReply(asset: Asset, { width, height, format, bytes, regions, input, approximated }: Content): Reply {
  const info = {
    input: { width: asset.width, height: asset.height, ...input, bytes: asset.bytes },
    g_auto_info: regions?.length ? regions : undefined,
    output: { format, bytes, width, height },
  };
  return jsonReply(
    asset.resourceType === 'image' ? info : {},
    200,
    approximated ? { 'X-Cld-Emulator': 'approximated' } : {},
  );
}

/** What a URL asks of its asset. */
interface Order {
  asset: Asset;
  steps: Step[];
  format?: string;
  vouchedFor: boolean;
}

const asksForOriginal = ({ asset, steps, format }: Order): boolean =>
  steps.length === 0 && (format === undefined || format === asset.format);

function assertDeliverable(order: Order, { settings }: Cloud): void {
  const { asset, vouchedFor } = order;
  if (asset.type === 'private' && asksForOriginal(order) && !vouchedFor) {
    throw new Refusal(401, 'Private resource: the original needs a signed URL');
  }
  const isDocument = asset.resourceType === 'raw' ? /\.(pdf|zip)$/i.test(asset.publicId) : staysPdf(order);
  if (isDocument && !settings.pdfDelivery) throw new Refusal(401, 'deny or ACL failure');
}

function assertInfoImplemented({ asset, steps }: Order): void {
  const analyses = componentsOf(steps).some(
    ({ params }) => params.g?.startsWith('auto') || params.e?.startsWith('preview'),
  );
  if (analyses && asset.resourceType === 'video') {
    throw notImplemented('fl_getinfo with g_auto or e_preview on a video');
  }
}

const bytesSent = ({ method }: Exchange, { status, body }: Reply): number =>
  method === 'GET' && status < 300 ? (body?.length ?? 0) : 0;

/** Answers a delivery URL. `path` is what follows the cloud name. */
export async function deliver(cloud: Cloud, exchange: Exchange, path: string): Promise<Reply> {
  const url = parseDeliveryUrl(path);
  const vouchedFor = isVouchedFor(url, exchange, cloud.settings);
  const { type, format } = url;
  if (type === 'list') return tagListReply(cloud, url, vouchedFor);
  assertUrlPermitted(url, cloud.settings);
  if (type === 'authenticated' && !vouchedFor) {
    throw new Refusal(401, 'Unauthenticated access: an authenticated asset needs a signature or a token');
  }

  const parsed = parseTransformation(url.transformation, cloud.settings.namedTransformations);
  if (type === 'fetch' && url.transformation.startsWith('bl_')) {
    throw badRequest('A baseline transformation does not work with fetched assets');
  }
  const { steps, attachment, getinfo, defaultImage } = takeDirectives(parsed);
  const asset = await findAsset(cloud, { ...url, type }, defaultImage);
  assertFormatPermitted(url, asset, cloud.settings);
  const order: Order = { asset, steps, format, vouchedFor };
  assertDeliverable(order, cloud);
  if (getinfo) assertInfoImplemented(order);

  const isOriginal = asksForOriginal(order);
  const content = isOriginal ? await originalContent(cloud, asset) : await derivedContent(cloud, exchange, url, order);
  if (getinfo && asset.resourceType !== 'raw' && content.format !== 'pdf') {
    if (!Buffer.isBuffer(content.body)) await content.body.file.close();
    return infoReply(asset, content);
  }
  const headers = deliveryHeaders(asset, content);
  if (attachment) headers['Content-Disposition'] = attachmentHeader(asset, content, attachment.name ?? url.suffix);
  const reply = await conditionalReply(exchange.headers, { status: 200, headers, body: content.body });
  cloud.meter.count(bytesSent(exchange, reply), isOriginal ? undefined : path);
  return reply;
}
