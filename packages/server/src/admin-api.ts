import { setTimeout as sleep } from 'node:timers/promises';
import { backoff, Deadline } from '@cld-elements/core';
import type { Resource } from './options.js';
import { Refusal } from './refusal.js';
import type { Settings } from './settings.js';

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

/** A call that failed for another reason than a missing asset or a spent allowance. */
export class AdminFailure extends Refusal {
  constructor(
    reason: string,
    /** What Cloudinary answered with, if it did. */
    readonly upstreamStatus?: number,
  ) {
    super(502, 'upstream', `Cloudinary's Admin API failed: ${reason}`);
  }
}

const retries = 2;
const longestPause = 3_600_000;
const rateLimitStatuses = new Set([420, 429]);

function rateLimited(until?: number): Refusal {
  const period = until ? `until ${new Date(until).toISOString()}` : 'for this hour';
  return new Refusal(429, 'rate-limited', `Cloudinary's Admin API limit is used up ${period}.`);
}

/** Once the allowance is spent, no instance calls again before it is renewed. */
async function noteAllowance({ cache }: Settings, { status, headers }: Response): Promise<void> {
  const spent = rateLimitStatuses.has(status) || headers.get('x-featureratelimit-remaining') === '0';
  // The reset is an HTTP date, so it is measured against Cloudinary's clock.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const pause = Math.min(longestPause, Date.parse(headers.get('x-featureratelimit-reset') ?? '') - now);
  if (spent && pause > 0) await cache.store.set('paused-until', Date.now() + pause, pause);
}

async function send(settings: Settings, url: URL, json?: object): Promise<{ response: Response; text: string }> {
  const deadline = new Deadline(settings.timeout ?? 15_000);
  try {
    const response = await fetch(url, {
      headers: {
        authorization: `Basic ${Buffer.from(`${settings.apiKey}:${settings.apiSecret}`).toString('base64')}`,
        ...(json && { 'content-type': 'application/json' }),
      },
      ...(json && { method: 'POST', body: JSON.stringify(json) }),
      signal: deadline.signal,
    });
    return { response, text: await deadline.race(response.text()) };
  } catch {
    throw new AdminFailure(deadline.hasPassed ? 'it did not answer in time.' : 'it could not be reached.');
  } finally {
    deadline.end();
  }
}

function parseReply(text: string): { error?: { message?: string } } | undefined {
  try {
    const body: unknown = JSON.parse(text);
    return body instanceof Object ? body : undefined;
  } catch {
    // A problem with the credentials, or a call that the account lacks, can come back as HTML.
    return undefined;
  }
}

async function callOnce(settings: Settings, url: URL, json?: object): Promise<unknown> {
  const until = await settings.cache.store.get<number>('paused-until');
  if (until && until > Date.now()) throw rateLimited(until);

  const { response, text } = await send(settings, url, json);
  await noteAllowance(settings, response);
  const body = parseReply(text);
  const { ok, status } = response;
  if (ok && body) return body;
  if (ok) throw new AdminFailure('its answer is not JSON.');
  if (rateLimitStatuses.has(status)) throw rateLimited();
  const message = body?.error?.message;
  // Only Cloudinary's own JSON says that an asset is missing. A 404 page says that the call is.
  if (status === 404 && message) throw new Refusal(404, 'not-found', message);
  throw new AdminFailure(message ?? `status ${status}.`, status);
}

/** Whether Cloudinary may answer the same call later. */
export const isOutage = (error: unknown): boolean =>
  error instanceof AdminFailure && (error.upstreamStatus ?? 500) >= 500;

export const isNotFound = (error: unknown): boolean => error instanceof Refusal && error.status === 404;

/** Calls the Admin API with a deadline, and reads again after an outage. `path` follows the cloud name. */
export async function callAdmin<Reply>(
  settings: Settings,
  path: string[],
  { query, json }: AdminCall = {},
): Promise<Reply> {
  const url = new URL(`${settings.apiBase}/v1_1/${[settings.cloudName, ...path].map(encodeURIComponent).join('/')}`);
  for (const [name, value] of Object.entries(query ?? {})) {
    if (value !== undefined) url.searchParams.set(name, `${value}`);
  }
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
export async function callResource(
  settings: Settings,
  { publicId, resourceType = 'image', type = 'upload' }: AssetName,
  call?: AdminCall,
): Promise<Resource> {
  const resource = await callAdmin<Resource>(settings, ['resources', resourceType, type, publicId], call);
  if (typeof resource.public_id !== 'string') throw new AdminFailure('its answer describes no asset.');
  return resource;
}
