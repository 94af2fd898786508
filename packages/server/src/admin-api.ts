import { setTimeout as sleep } from 'node:timers/promises';
import { backoff } from '../../core/src/backoff.js';
import type { Resource, Settings } from './options.js';
import { Refusal } from './refusal.js';

interface AdminCall {
  query?: Record<string, string | number | boolean | undefined>;
  /** Makes it a POST, which is sent once: it may have taken effect though its answer was lost. */
  json?: object;
}

/** Names an asset as the browser does. */
export interface AssetName {
  publicId: string;
  resourceType?: string;
  type?: string;
}

const retries = 2;
const longestPause = 3_600_000;

const rateLimited = (until?: number): Refusal =>
  new Refusal(
    429,
    'rate-limited',
    `Cloudinary's Admin API limit is used up${until ? ` until ${new Date(until).toISOString()}` : ' for this hour'}.`,
  );

/** Once the allowance is spent, no instance calls again before it is renewed. */
async function noteAllowance({ cache }: Settings, { status, headers }: Response): Promise<void> {
  const spent = status === 420 || status === 429 || headers.get('x-featureratelimit-remaining') === '0';
  // The reset is an HTTP date, so it is measured against Cloudinary's clock.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const pause = Math.min(longestPause, Date.parse(headers.get('x-featureratelimit-reset') ?? '') - now);
  if (spent && pause > 0) await cache.store.set('paused-until', Date.now() + pause, pause);
}

async function callOnce(settings: Settings, url: URL, json?: object): Promise<unknown> {
  const until = await settings.cache.store.get<number>('paused-until');
  if (until && until > Date.now()) throw rateLimited(until);
  const failed = (reason: string, cause?: number): Refusal =>
    Object.assign(new Refusal(502, 'upstream', `Cloudinary's Admin API failed: ${reason}`), { cause });

  const signal = AbortSignal.timeout(settings.timeout ?? 15_000);
  const response = await fetch(url, {
    headers: {
      authorization: `Basic ${Buffer.from(`${settings.apiKey}:${settings.apiSecret}`).toString('base64')}`,
      ...(json && { 'content-type': 'application/json' }),
    },
    ...(json && { method: 'POST', body: JSON.stringify(json) }),
    signal,
  }).catch(() => {
    throw failed(signal.aborted ? 'it did not answer in time.' : 'it could not be reached.');
  });
  await noteAllowance(settings, response);
  // A problem with the credentials can come back as HTML.
  const body = (await response.json().catch(() => null)) as { error?: { message?: string } } | null;
  const { ok, status } = response;
  if (ok && body) return body;
  if (ok) throw failed('its answer was cut short or is not JSON.');
  const message = body?.error?.message ?? `status ${status}.`;
  if (status === 404) throw new Refusal(404, 'not-found', message);
  throw status === 420 || status === 429 ? rateLimited() : failed(message, status);
}

/** Whether Cloudinary may answer the same call later. A refusal's `cause` is the status that it answered with. */
export const isOutage = (error: unknown): boolean =>
  error instanceof Refusal && error.code === 'upstream' && !(Number(error.cause) < 500);

/** Calls the Admin API with a deadline, and reads again after an outage. `path` follows the cloud name. */
export async function callAdmin<Reply>(
  settings: Settings,
  path: string[],
  { query, json }: AdminCall = {},
): Promise<Reply> {
  const url = new URL(`${settings.apiBase}/v1_1/${[settings.cloudName, ...path].map(encodeURIComponent).join('/')}`);
  for (const [name, value] of Object.entries(query ?? {}))
    if (value !== undefined) url.searchParams.set(name, `${value}`);
  for (let attempt = 0; ; attempt++) {
    try {
      return (await callOnce(settings, url, json)) as Reply;
    } catch (error) {
      if (json || attempt === retries || !isOutage(error)) throw error;
      await sleep(backoff(attempt, 200));
    }
  }
}

/** Reads an asset's details, or with `json` changes them. */
export const callResource = (
  settings: Settings,
  { publicId, resourceType = 'image', type = 'upload' }: AssetName,
  call?: AdminCall,
): Promise<Resource> => callAdmin(settings, ['resources', resourceType, type, publicId], call);
