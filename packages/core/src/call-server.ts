import { Deadline } from './deadline.js';
import { CldError } from './error.js';
import { headersOf, type HeaderSource } from './headers.js';
import { jsonFaultOf } from './json-fault.js';
import { codeForStatus } from './status.js';

export interface ServerRequest {
  /** Makes it a POST. */
  json?: unknown;
  /** Makes it a POST of form fields, which needs no preflight. */
  form?: Record<string, string>;
  /** It goes on when the page is left. */
  keepalive?: boolean;
  accept?: string;
  headers?: HeaderSource | null;
  signal: AbortSignal;
  /** How many milliseconds the answer may take: 30,000 by default. */
  timeout?: number;
}

export interface JsonRequest<Body> extends ServerRequest {
  /** Whether a success has the shape that the route answers with. */
  isExpected(body: Partial<Body>): boolean;
}

/** A reply from the app's own server. `body` holds only while there is no `error`. */
export interface JsonReply<Body> {
  body: Body;
  error?: CldError;
  /** The server's clock, where the `Date` header can be read. */
  date: number;
}

/** A browser drops only `Authorization` when it follows a redirect to another origin, and sends the rest along. */
function stayingOnOrigin(url: string): RequestInit {
  const page = globalThis.location?.href;
  const isSameOrigin = page !== undefined && new URL(url, page).origin === globalThis.origin;
  return isSameOrigin ? { mode: 'same-origin' } : { redirect: 'manual' };
}

function unanswered(url: string, deadline: Deadline, hasHeaders: boolean): CldError {
  if (deadline.hasPassed) return new CldError('network', `${url} did not answer in time. Check the connection.`);
  const redirects = hasHeaders ? ' With headers set, it must not redirect to another origin.' : '';
  return new CldError(
    'network',
    `Could not reach ${url}. Check the connection, and CORS if it is on another origin.${redirects}`,
  );
}

/** Calls the app's own server, and has `read` take the reply in, within one deadline. It throws when none comes. */
async function exchange<Result>(
  url: string,
  { json, form, keepalive, accept, headers: source, signal, timeout = 30_000 }: ServerRequest,
  read: (response: Response, deadline: Deadline) => Promise<Result>,
): Promise<Result> {
  const deadline = new Deadline(timeout, signal);
  let hasHeaders = false;
  try {
    const headers = await deadline.race(headersOf(source));
    hasHeaders = Object.keys(headers).length > 0;
    const response = await fetch(url, {
      headers: {
        ...(json !== undefined && { 'content-type': 'application/json' }),
        ...(accept && { accept }),
        ...headers,
      },
      ...(json !== undefined && { method: 'POST', body: JSON.stringify(json) }),
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
      keepalive,
      ...(hasHeaders && stayingOnOrigin(url)),
      signal: deadline.signal,
    });
    return await deadline.race(read(response, deadline));
  } catch (error) {
    signal.throwIfAborted();
    throw error instanceof CldError ? error : unanswered(url, deadline, hasHeaders);
  } finally {
    deadline.end();
  }
}

function jsonOf(text: string): Record<string, unknown> | undefined {
  try {
    const body: unknown = JSON.parse(text);
    return body instanceof Object ? (body as Record<string, unknown>) : undefined;
  } catch {
    // What is not JSON is reported by the caller, which knows the status too.
    return undefined;
  }
}

function refusalOf(url: string, { status, type }: Response, body?: { error?: unknown }): CldError {
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return new CldError('refused', `${url} redirects, and headers are not sent on. Use the address that it leads to.`);
  }
  const reason = typeof body?.error === 'string' ? body.error : (body?.error as Error | undefined)?.message;
  return new CldError(codeForStatus(status), reason ?? `${url} answered ${status}.`, status);
}

/** The error for a success that is not what was asked for, which is most often an app's login page. */
function unexpectedReply(url: string, { status, headers, redirected, url: finalUrl }: Response): CldError {
  const type = headers.get('content-type')?.replace(/;.*/, '') ?? '';
  const what = type === 'text/html' ? 'a web page, such as a login page,' : `something else (${type || 'no type'})`;
  const where = redirected ? ` It redirected to ${finalUrl.replace(/\?.*/, '')}.` : '';
  const remedy = 'Check the address, and that the user is signed in.';
  return new CldError('decode', `${url} answered with ${what} in place of its data.${where} ${remedy}`, status);
}

/** Calls the app's own server for JSON. It throws only when there is no answer. */
export function serverReply<Body>(url: string, request: JsonRequest<Body>): Promise<JsonReply<Body>> {
  return exchange(url, request, async (response) => {
    const text = await response.text();
    const body = jsonOf(text);
    const reply = { body: body as Body, date: Date.parse(response.headers.get('date') ?? '') };
    if (!response.ok) return { ...reply, error: refusalOf(url, response, body) };
    const fault = !body && /^\s*[[{]/.test(text) && jsonFaultOf(text);
    if (fault) return { ...reply, error: new CldError('decode', `${url} is not valid JSON${fault}.`, response.status) };
    return body && request.isExpected(reply.body) ? reply : { ...reply, error: unexpectedReply(url, response) };
  });
}

/** Calls the app's own server for JSON. It throws for a refusal too, and for a reply of another shape. */
export async function callServer<Body>(url: string, request: JsonRequest<Body>): Promise<Body> {
  const { body, error } = await serverReply(url, request);
  if (error) throw error;
  return body;
}

/** What no route answers with in place of a file, and a login page or a gateway does. */
const pageTypes = /^(text\/|application\/(json|xhtml))/;

/** Fetches a picture, a video or a PDF from the app's own server. Only its start has a deadline. */
export function fetchServerFile(url: string, request: ServerRequest): Promise<Blob> {
  return exchange(url, request, async (response, deadline) => {
    if (!response.ok) throw refusalOf(url, response, jsonOf(await response.text()));
    if (pageTypes.test(response.headers.get('content-type') ?? 'text/plain')) throw unexpectedReply(url, response);
    deadline.pause();
    return response.blob();
  });
}
