import { defaultWidths } from '../../../core/src/image/widths.js';
import { assetUrl } from '../../../core/src/url/asset-url.js';
import { parseUrl, type ParsedUrl } from '../../../core/src/url/parse-url.js';
import type { Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, type Route } from '../route.js';

/** What the proxy delivers. Each distinct URL costs a credit, so all that is not named here is refused. */
export interface ProxyPolicy {
  /** The folders whose assets it serves. `''` means all. */
  folders: readonly string[];
  /** The steps that may come before the responsive width, format and quality: exact URL syntax, or a test. */
  transformations?: readonly string[] | ((steps: string, publicId: string) => boolean);
}

const responsive = new RegExp(
  `(^|/)(ar_16:9,c_fill(/|$))?(c_limit,w_(${defaultWidths.join('|')})(/|$))?(f_auto(:video)?(/|$))?(q_auto)?$`,
);
const extensions = /^(|jpe?g|png|gif|webp|avif|svg|mp4|webm|mp3|m4a|ogg|wav|vtt|m3u8|ts|pdf)$/;
const harmless =
  /^(image|video|audio|font)\/|^(text\/(vtt|plain)|application\/(json|pdf|x-mpegurl|vnd\.apple\.mpegurl))\b/i;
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

function refuse(message: string): never {
  throw new Refusal(403, 'not-allowed', message);
}

function checkPolicy(
  { type, signature, suffix, extension, publicId, transformation }: ParsedUrl,
  policy?: ProxyPolicy,
): void {
  if (type !== 'upload' || signature || suffix || !extensions.test(extension))
    refuse('The proxy serves only uploaded, public assets, in the usual formats.');
  if (!policy?.folders.some((folder) => !folder || publicId.startsWith(folder.replace(/\/*$/, '/')))) {
    refuse('The proxy does not serve this folder. Add it to proxy.folders.');
  }
  const steps = transformation.join('/').replace(responsive, '');
  const { transformations = [] } = policy;
  // These would have Cloudinary fetch from anywhere. Escapes are undone first, twice, as Cloudinary would.
  const plain = [1, 2].reduce(
    (text) => text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    steps,
  );
  if (/fetch:|fn_/i.test(plain)) refuse('The proxy serves no remote layer or function.');
  if (
    steps &&
    !(typeof transformations === 'function' ? transformations(steps, publicId) : transformations.includes(steps))
  ) {
    refuse(`The proxy does not allow "${steps.slice(0, 200)}". Add it to proxy.transformations.`);
  }
}

async function relay(request: Request, settings: Settings): Promise<Response> {
  const { deliveryBase, basePath = '/api/cld' } = settings;
  const path = new URL(request.url).pathname.slice(`${basePath.replace(/\/$/, '')}/media`.length);
  let parsed: ParsedUrl | undefined;
  let url: string;
  try {
    parsed = /^\/(image|video|raw)\//.test(path) ? parseUrl(deliveryBase + path, { deliveryBase }) : undefined;
    // What goes upstream is built from the parts that were checked, with a version to keep the ID from reading as steps.
    url = assetUrl({ ...parsed, deliveryBase, forceVersion: true });
  } catch {
    throw new Refusal(400, 'invalid-request', 'This is not a delivery path that Cloudinary would take.');
  }
  await authorized(settings, request, 'media', { publicId: parsed?.publicId });
  checkPolicy(parsed as ParsedUrl, settings.proxy);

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
  // Anyone's upload is now on the app's origin. It must not be a script there, nor run one when it is opened.
  if (reply.has('content-type') && !harmless.test(`${reply.get('content-type')}`))
    reply.set('content-type', 'application/octet-stream');
  reply.set(
    'content-security-policy',
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src 'self'; sandbox",
  );
  reply.set('x-content-type-options', 'nosniff');
  return new Response(upstream.body, { status: upstream.status, headers: reply });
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
