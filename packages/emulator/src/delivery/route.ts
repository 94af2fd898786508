import { open } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import { hexDigest } from '../digest.js';
import { conditionalReply } from '../http/conditional.js';
import type { Exchange } from '../http/exchange.js';
import { jsonReply, type FileSlice, type Reply } from '../http/reply.js';
import { badRequest, codeOf, Refusal } from '../refusal.js';
import { lastSegment, type Asset, type AssetName } from '../store/asset.js';
import { parseTransformation } from '../transformation/parse.js';
import { componentsOf } from '../transformation/steps.js';
import { isVouchedFor } from './access.js';
import { parseDeliveryUrl } from './delivery-url.js';
import { derive, findReferenced, type Order } from './derive.js';
import { takeDirectives } from './directives.js';
import { attachmentHeader, deliveryHeaders, type Delivered } from './headers.js';
import { rendererFor } from './renderers.js';
import type { Rendition } from './rendition.js';
import { tagListReply } from './tag-list.js';

type Content = Delivered & Pick<Rendition, 'regions'> & { body: Buffer | FileSlice };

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

async function originalContent(cloud: Cloud, asset: Asset): Promise<Content> {
  const file = await open(cloud.assets.originalPath(asset)).catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? new Refusal(404, `Resource not found - ${asset.publicId}`) : error;
  });
  const { size } = await file.stat();
  const { format, width, height, etag } = asset;
  return { format, width, height, etag, bytes: size, body: { file, start: 0, length: size } };
}

async function derivedContent(
  cloud: Cloud,
  order: Omit<Order, 'accepted'>,
  asked: string,
  accept = '',
): Promise<Content> {
  const negotiated = componentsOf(order.steps).some(({ params }) => params.f?.startsWith('auto'));
  const offers = accept.split(',').filter((offer) => negotiated && !/;\s*q=0(\.0*)?\s*$/.test(offer));
  const accepted = ['webp', 'avif'].filter((format) => offers.some((offer) => offer.includes(`image/${format}`)));
  const start = performance.now();
  const { derived, hit } = await derive(cloud, rendererFor(order.asset, asked), { ...order, accepted });
  const renderTime = hit ? undefined : performance.now() - start;
  return { ...derived, bytes: derived.body.length, etag: hexDigest('md5', derived.body), negotiated, renderTime };
}

function infoReply(asset: Asset, { width, height, format, bytes, regions, approximated }: Content): Reply {
  const info = {
    input: { width: asset.width, height: asset.height, bytes: asset.bytes },
    g_auto_info: regions?.length ? regions : undefined,
    output: { format, bytes, width, height },
  };
  return jsonReply(
    asset.resourceType === 'image' ? info : {},
    200,
    approximated ? { 'X-Cld-Emulator': 'approximated' } : {},
  );
}

/** Answers a delivery URL. `path` is what follows the cloud name. */
export async function deliver(cloud: Cloud, exchange: Exchange, path: string): Promise<Reply> {
  const url = parseDeliveryUrl(path);
  const vouchedFor = isVouchedFor(url, exchange, cloud.settings);
  const { type, format } = url;
  if (type === 'list') return tagListReply(cloud, url, vouchedFor);
  if (type === 'authenticated' && !vouchedFor) {
    throw new Refusal(401, 'Unauthenticated access: an authenticated asset needs a signature or a token');
  }

  const parsed = parseTransformation(url.transformation, cloud.settings.namedTransformations);
  const { steps, attachment, getinfo, defaultImage } = takeDirectives(parsed);
  const asset = await findAsset(cloud, { ...url, type }, defaultImage);
  const isOriginal = steps.length === 0 && (format === undefined || format === asset.format);
  if (asset.type === 'private' && isOriginal && !vouchedFor) {
    throw new Refusal(401, 'Private resource: the original needs a signed URL');
  }

  const content = isOriginal
    ? await originalContent(cloud, asset)
    : await derivedContent(
        cloud,
        { asset, steps, format, vouchedFor },
        url.transformation || `.${format}`,
        exchange.headers.accept,
      );
  if (getinfo && asset.resourceType !== 'raw' && content.format !== 'pdf') {
    if (!Buffer.isBuffer(content.body)) await content.body.file.close();
    return infoReply(asset, content);
  }
  const headers = deliveryHeaders(asset, content);
  if (attachment) headers['Content-Disposition'] = attachmentHeader(asset, content, attachment.name ?? url.suffix);
  return conditionalReply(exchange.headers, { status: 200, headers, body: content.body });
}
