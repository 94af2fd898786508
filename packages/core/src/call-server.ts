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

/** A POST of `json`, or a GET without it. */
export interface JsonRequest {
  json?: unknown;
  headers?: HeaderSource | null;
  signal: AbortSignal;
  timeout?: number;
}

/** The headers that a source gives now. */
export const headersOf = async (source?: HeaderSource | null): Promise<Record<string, string>> => ({
  ...(typeof source === 'function' ? await source() : source),
});

/** Calls the app's own server. It throws only when there is no answer. */
export async function serverReply<Body>(
  url: string,
  { json, headers, signal, timeout = 30_000 }: JsonRequest,
): Promise<JsonReply<Body>> {
  const init: RequestInit = {
    headers: {
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...(await headersOf(headers)),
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

/** Calls the app's own server for its reply's body. It throws for a refusal too. */
export async function callServer<Body>(url: string, request: JsonRequest): Promise<Partial<Body>> {
  const { body, error } = await serverReply<Body>(url, request);
  if (error) throw error;
  return body;
}
