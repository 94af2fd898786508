import { assetUrl } from '@cld-elements/core';
import { checkFolder, checkUnambiguous, proxiedUrl } from '../delivery-policy.js';
import { harmless, parsePath, signing } from '../delivery.js';
import { rewritePlaylist, streamOf, type PlaylistSource } from '../playlists.js';
import { Refusal, refuse } from '../refusal.js';
import type { Route } from '../route.js';
import type { Settings } from '../settings.js';
import { fetchUpstream, readWhole } from '../upstream.js';

/** Ten hours of two-second segments come to half of this. */
const largestPlaylist = 8 * 1024 ** 2;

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

/** Checks a request against `authorize` and the policy, and says what to fetch for it. */
async function admit(request: Request, settings: Settings): Promise<PlaylistSource & { ofStream: boolean }> {
  const { deliveryBase, basePath = '/api/cld' } = settings;
  const { pathname, searchParams } = new URL(request.url);
  const path = pathname.slice(`${basePath.replace(/\/$/, '')}/media`.length);

  const stream = streamOf(path, searchParams, settings);
  if (stream) {
    await settings.authorize(request, 'media', { publicId: stream });
    checkFolder(stream, 'proxy', settings.proxy);
    return { url: deliveryBase + path, path, publicId: stream, ofStream: true };
  }

  const parsed = parsePath(path, settings);
  const { publicId } = parsed;
  await settings.authorize(request, 'media', { publicId });
  if (parsed.type !== 'upload') refuse('The proxy serves only uploaded, public assets.');
  const isSigned = settings.proxy?.strictTransformations;
  if (isSigned) checkUnambiguous(publicId, 'proxy', settings.proxy);
  // What goes upstream is built from the parts that were checked, with a version to keep the ID from reading as steps.
  const url = assetUrl({
    ...proxiedUrl(parsed, settings.proxy),
    deliveryBase,
    forceVersion: true,
    ...(isSigned && signing(settings)),
  });
  // Only a playlist that Cloudinary wrote earns passes. One that somebody uploaded could name anything.
  const ofStream = parsed.resourceType === 'video' && parsed.transformation.some((step) => /(^|,)sp_/.test(step));
  return { url, path, publicId, ofStream };
}

async function relayFile(url: string, request: Request, settings: Settings): Promise<Response> {
  const headers = pick(request.headers, asked);
  headers.set('accept-encoding', 'identity');
  const upstream = await fetchUpstream(url, { method: request.method, headers, redirect: 'manual' }, request, settings);
  const reply = pick(upstream.headers, answered);
  // fetch has unpacked it, so its length is another.
  if (upstream.headers.has('content-encoding')) reply.delete('content-length');
  return new Response(upstream.body, { status: upstream.status, headers: harmless(reply) });
}

/** A playlist is rewritten, so it is fetched whole, and Cloudinary's ranges and validators do not hold for it. */
async function relayPlaylist(source: PlaylistSource, request: Request, settings: Settings): Promise<Response> {
  const upstream = await fetchUpstream(source.url, { redirect: 'manual' }, request, settings);
  const headers = harmless(pick(upstream.headers, ['content-type', 'cache-control', 'expires', 'x-cld-error']));
  if (upstream.status !== 200) return new Response(upstream.body, { status: upstream.status, headers });
  const bytes = await readWhole(upstream, (size) => {
    if (size > largestPlaylist) throw new Refusal(502, 'upstream', `The playlist is over ${largestPlaylist} bytes.`);
  });
  const text = new TextDecoder().decode(bytes);
  // One that is still empty goes on as it is, for the player to wait out.
  if (text.trim() && !text.startsWith('#EXTM3U')) throw new Refusal(502, 'upstream', 'Cloudinary sent no playlist.');
  return new Response(rewritePlaylist(text, source, settings), { headers });
}

/** `GET media/…`: Cloudinary's delivery from the app's own origin. */
export const media: Route = async (request, settings) => {
  try {
    const source = await admit(request, settings);
    const isPlaylist = source.ofStream && source.path.endsWith('.m3u8');
    return await (isPlaylist ? relayPlaylist(source, request, settings) : relayFile(source.url, request, settings));
  } catch (error) {
    if (!(error instanceof Refusal) || error.status >= 500) throw error;
    // An element learns why a picture failed from this header. A copy gets it, since a hook's own error may be shared.
    const reason = error.message.replace(/[^ -~]/g, '?');
    throw new Refusal(error.status, error.code, error.message).withHeader('x-cld-error', reason);
  }
};
