import { percentDecode } from '../http/percent-encoding.js';
import { badRequest, Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import type { Asset } from '../store/asset.js';
import { lastParameter } from '../transformation/steps.js';
import { targetOf } from '../video/target.js';
import type { DeliveryUrl } from './delivery-url.js';
import type { Order } from './derive.js';

/** Call for a URL that asks for a derivative. Only a signature lifts the restriction: a token does not. */
function assertAllowed(url: DeliveryUrl, { strictTransformations, allowedTransformations }: Settings): void {
  if (!strictTransformations || url.signature) return;
  const chain = percentDecode(url.transformation, 'transformation');
  const name = `${chain}/${url.format ?? ''}`;
  const spellings = [name, chain, url.transformation, `${url.transformation}/${url.format ?? ''}`];
  if (spellings.some((spelling) => allowedTransformations.includes(spelling))) return;
  throw new Refusal(401, `Transformation ${name} is not allowed`);
}

/** Refuses what the account's security settings forbid, as far as the URL alone tells. */
export function assertUrlPermitted(url: DeliveryUrl, settings: Settings): void {
  if (url.type === 'fetch' && !settings.fetchDelivery && !url.signature) {
    throw new Refusal(401, 'Images of type fetch are restricted in this account');
  }
  // The ID of a raw or fetched file holds its own extension.
  const lacksExtension = url.format === undefined && url.resourceType !== 'raw' && url.type !== 'fetch';
  if (url.transformation || lacksExtension) assertAllowed(url, settings);
}

/** Another format's extension is a transformation too, which only the asset can tell. */
export function assertFormatPermitted(url: DeliveryUrl, asset: Asset, settings: Settings): void {
  if (url.format !== undefined && url.format !== asset.format) assertAllowed(url, settings);
}

/** Above the plan's cap, only stills are derived from a video on request. */
export function assertVideoWithinCap(order: Order, { maxVideoTransformSize = Infinity }: Settings): void {
  const { resourceType, bytes } = order.asset;
  if (resourceType !== 'video' || bytes <= maxVideoTransformSize) return;
  // A bare `f_auto` gives a still, but whoever writes it without an extension or a time means the video.
  const { kind, params } = targetOf(order);
  const meansVideo = params.f === 'auto' && order.format === undefined && !lastParameter(order.steps, 'so');
  if (kind === 'still' && !meansVideo) return;
  throw badRequest(
    'Video is too large to process synchronously, please use an eager transformation with eager_async=true to resolve',
  );
}
