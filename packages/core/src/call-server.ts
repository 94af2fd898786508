import { CldError } from './error.js';
import { codeForStatus } from './status.js';
import type { HeaderSource } from './upload/types.js';

/** A reply from the app's own server, which may be a refusal. */
export interface JsonReply<Body> {
  body: Partial<Body>;
  error?: CldError;
  /** The server's clock, where the `Date` header can be read. */
  date: number;
}

/** Calls the app's own server: a POST of `json`, or a GET without it. It throws only when there is no answer. */
export async function callServer<Body>(
  url: string,
  {
    json,
    headers,
    signal,
    timeout = 30_000,
  }: { json?: unknown; headers?: HeaderSource | null; signal: AbortSignal; timeout?: number },
): Promise<JsonReply<Body>> {
  const init: RequestInit = {
    headers: {
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...(typeof headers === 'function' ? await headers() : headers),
    },
    ...(json !== undefined && { method: 'POST', body: JSON.stringify(json) }),
    signal: AbortSignal.any([signal, AbortSignal.timeout(timeout)]),
  };
  const response = await fetch(url, init).catch(() => {
    signal.throwIfAborted();
    throw new CldError('network', `Could not reach ${url}. Check the connection, and CORS if it is on another origin.`);
  });
  const body = (await response.json().catch(() => null)) ?? {};
  const { ok, status } = response;
  const reason = typeof body.error === 'string' ? body.error : body.error?.message;
  return {
    body,
    error: ok ? undefined : new CldError(codeForStatus(status), reason ?? `${url} answered ${status}.`, status),
    date: Date.parse(response.headers.get('date') ?? ''),
  };
}
