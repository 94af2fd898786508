import type { Cloud } from './cloud.js';
import { withDeadline } from './deadline.js';
import { badRequest, messageOf, Refusal } from './refusal.js';
import type { Spooled } from './store/data-folder.js';

const MAX_REDIRECTS = 5;
const TIMEOUT_MS = 60_000;

/** Parses a remote address, and refuses it unless its host is on the allow-list. */
export function allowedUrl(address: string, allowList: string[]): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw badRequest(`Invalid remote URL - ${address}`);
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const names = [url.hostname, `${url.hostname}:${port}`];
  if (!allowList.some((entry) => names.includes(entry.toLowerCase()))) {
    throw new Refusal(401, `Fetching from ${url.host} is restricted. Add it to fetchAllow (--fetch-allow).`);
  }
  return url;
}

/** Redirects are followed by hand, so that each host is checked. */
async function follow(cloud: Cloud, address: string, signal: AbortSignal): Promise<Response> {
  let url = allowedUrl(address, cloud.settings.fetchAllow);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { redirect: 'manual', signal });
    if (response.ok) return response;
    await response.body?.cancel();
    const location = response.headers.get('location');
    if (response.status === 404) throw new Refusal(404, `Resource not found - ${address}`);
    if (!location || response.status >= 400) throw new Error(`HTTP ${response.status}`);
    url = allowedUrl(new URL(location, url).href, cloud.settings.fetchAllow);
  }
  throw new Error('too many redirects');
}

/** Saves a remote file in the data folder. */
export async function download(cloud: Cloud, address: string, maxBytes: number): Promise<Spooled> {
  try {
    return await withDeadline(TIMEOUT_MS, cloud.closing, async (signal) => {
      const { body } = await follow(cloud, address, signal);
      // The body gets the signal itself, since fetch's own link to it is weak once the headers have arrived.
      const parts = body?.pipeThrough(new TransformStream(), { signal });
      // Node's web streams are async iterable; the DOM typings in use here do not say so.
      return cloud.folder.spool((parts ?? []) as AsyncIterable<Uint8Array>, maxBytes);
    });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw badRequest(`Error in loading ${address} - ${messageOf(cause)}`);
  }
}
