import { assetUrl } from '../../../core/src/url/asset-url.js';
import { checkDelivery } from '../delivery-policy.js';
import { harmless, parsePath } from '../delivery.js';
import type { Settings } from '../options.js';
import { Refusal, refuse } from '../refusal.js';
import { authorized, type Route } from '../route.js';

const asked = ['accept', 'range', 'if-range', 'if-none-match', 'if-modified-since'];
const answered = [
  'content-type',
  'content-length',
  'content-range',
  'content-disposition',
  'accept-ranges',
  'etag',
  'last-modified',
  'cache-control',
  'expires',
  'vary',
  'x-cld-error',
];

const pick = (headers: Headers, names: string[]): Headers =>
  new Headers(names.flatMap((name): [string, string][] => (headers.has(name) ? [[name, `${headers.get(name)}`]] : [])));

async function relay(request: Request, settings: Settings): Promise<Response> {
  const { deliveryBase, basePath = '/api/cld' } = settings;
  const path = new URL(request.url).pathname.slice(`${basePath.replace(/\/$/, '')}/media`.length);
  const parsed = parsePath(path, settings);
  await authorized(settings, request, 'media', { publicId: parsed.publicId });
  if (parsed.type !== 'upload') refuse('The proxy serves only uploaded, public assets.');
  checkDelivery(parsed, 'proxy', settings.proxy);
  // What goes upstream is built from the parts that were checked, with a version to keep the ID from reading as steps.
  const url = assetUrl({ ...parsed, deliveryBase, forceVersion: true });

  const headers = pick(request.headers, asked);
  headers.set('accept-encoding', 'identity');
  const upstream = await fetch(url, {
    method: request.method,
    headers,
    redirect: 'manual',
    signal: request.signal,
  }).catch(() => {
    throw new Refusal(request.signal.aborted ? 499 : 502, 'upstream', 'Cloudinary could not be reached.');
  });
  const reply = pick(upstream.headers, answered);
  // fetch has unpacked it, so its length is another.
  if (upstream.headers.has('content-encoding')) reply.delete('content-length');
  return new Response(upstream.body, { status: upstream.status, headers: harmless(reply) });
}

/** `GET media/…`: Cloudinary's delivery from the app's own origin. */
export const media: Route = (request, settings) =>
  relay(request, settings).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.status >= 500) throw error;
    // An element learns why a picture failed from this header.
    const { status, code, message } = error;
    return Response.json(
      { error: { code, message } },
      { status, headers: { 'x-cld-error': message.replace(/[^ -~]/g, '?'), 'cache-control': 'no-store' } },
    );
  });
