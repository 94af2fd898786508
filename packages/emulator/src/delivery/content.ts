import { open } from 'node:fs/promises';
import type { Cloud } from '../cloud.js';
import type { Exchange } from '../http/exchange.js';
import type { FileSlice } from '../http/reply.js';
import { codeOf, Refusal } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import { splitExtension } from '../store/formats.js';
import { componentsOf } from '../transformation/steps.js';
import { withClientHints } from './client-hints.js';
import type { DeliveryUrl } from './delivery-url.js';
import { derive, type Order } from './derive.js';
import type { Delivered } from './headers.js';
import { cachedName, withOwnName, withStreamPaths } from './playlists.js';
import { rendererFor } from './renderers.js';
import type { Rendition } from './rendition.js';
import { assertVideoWithinCap } from './restrictions.js';

/** The file that answers a delivery URL. Whoever does not send the body must close it. */
export type Content = Delivered & Pick<Rendition, 'regions' | 'input'> & { body: Buffer | FileSlice };

export async function originalContent(cloud: Cloud, asset: Asset): Promise<Content> {
  const file = await open(cloud.assets.originalPath(asset)).catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? new Refusal(404, `Resource not found - ${asset.publicId}`) : error;
  });
  const { size } = await file.stat();
  const { format, width, height, etag } = asset;
  return { format, width, height, etag, bytes: size, body: { file, start: 0, length: size } };
}

async function readSlice({ file, start, length }: FileSlice): Promise<Buffer> {
  return (await file.read(Buffer.alloc(length), 0, length, start).finally(() => file.close())).buffer;
}

export async function derivedContent(
  cloud: Cloud,
  exchange: Exchange,
  url: DeliveryUrl,
  wanted: Omit<Order, 'accepted'>,
): Promise<Content> {
  const automatic = componentsOf(wanted.steps).flatMap(({ params: { f } }) => (f?.startsWith('auto') ? f : []));
  const hinted = withClientHints(wanted.steps, exchange.headers);
  const vary = [...(automatic.length > 0 ? ['Accept', 'User-Agent'] : []), ...hinted.vary];
  // Every client gets the same video, so a poll by `fetch` and a media element share one job.
  const picksImage = automatic.some((format) => format !== 'auto:video');
  const offers = (exchange.headers.accept ?? '')
    .split(',')
    .filter((offer) => picksImage && !/;\s*q=0(\.0*)?\s*$/.test(offer));
  const accepted = ['webp', 'avif'].filter((format) => offers.some((offer) => offer.includes(`image/${format}`)));
  const order = { ...wanted, steps: hinted.steps, accepted };
  assertVideoWithinCap(order, cloud.settings);
  const start = performance.now();
  const { derived, hit } = await derive(cloud, rendererFor(order, url.transformation || `.${url.format}`), order);
  const renderTime = hit ? undefined : performance.now() - start;

  cloud.derivatives.note(order.asset, url, derived);

  const part = cachedName(url.part, Object.keys(derived.extents));
  const extent = derived.extents[part];
  if (!extent) throw new Refusal(404, `Resource not found - ${url.publicId}.${part}`);
  const format = part ? splitExtension(part).extension : derived.format;
  const slice = { file: await open(derived.path), start: derived.offset + extent.start, length: extent.length };
  const fillIn = format === 'm3u8' ? withStreamPaths : withOwnName;
  const body = format === 'm3u8' || format === 'vtt' ? fillIn(await readSlice(slice), exchange) : slice;
  const approximated = derived.approximated || hinted.approximated;
  return { ...derived, approximated, format, body, bytes: body.length, etag: extent.etag, vary, renderTime };
}
