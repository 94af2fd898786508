// Gathers what a page's elements want signed into few calls to the server's `urls` route.
import { callServer, CldError, codeForStatus, headersOf, retrying, toCldError } from '@cld-elements/core';
import type { ServerLink } from '../server-link.js';

/** A URL's signature, or why it has none. */
export type Outcome = string | CldError;

export interface Order {
  route: string;
  /** Orders share a call when their routes and these are the same. */
  headersKey: unknown;
  server: ServerLink;
  urls: string[];
  signal: AbortSignal;
  settle(outcomes: Outcome[]): void;
}

/** An element that is not near yet. Its URLs go along when a call has room, so that scrolling costs no call for each. */
export interface Companion {
  host: Element;
  /** Its order, if it has one that can go with this one. */
  join(leader: Order): Order | undefined;
}

interface Reply {
  urls: (string | null)[];
  errors?: { index: number; status: number; message: string }[];
}

/** Fifty pictures at the default widths. The server takes 1,000 URLs and 512 kB. */
const urlsPerCall = 600;
const charactersPerCall = 400_000;

export const companions = new Set<Companion>();
const waiting: Order[] = [];

function outcomeAt(index: number, { urls, errors }: Reply, route: string): Outcome {
  const refusal = errors?.find((error) => error.index === index);
  if (refusal) return new CldError(codeForStatus(refusal.status), refusal.message, refusal.status);
  const signature = /\/s--([\w-]+)--\//.exec(urls[index] ?? '')?.[1];
  return signature ?? new CldError('refused', `${route} did not answer with signed URLs.`);
}

/** The page's `headers` function is called once for the request, and each element learns what it gave. */
async function sharedHeaders(orders: Order[]): Promise<Record<string, string>> {
  let headers: ReturnType<typeof headersOf> | undefined;
  const resolveOnce: typeof headersOf = (source) => {
    headers ??= headersOf(source);
    return headers;
  };
  const [first = {}] = await Promise.all(orders.map(({ server }) => server.headers(resolveOnce)));
  return first;
}

/** A signal that aborts once nobody is left to want the answer. */
function whileWanted(orders: Order[], end: AbortSignal): AbortSignal {
  const wanted = new AbortController();
  function abortIfUnwanted(): void {
    if (orders.every(({ signal }) => signal.aborted)) wanted.abort();
  }
  for (const { signal } of orders) signal.addEventListener('abort', abortIfUnwanted, { signal: end });
  return wanted.signal;
}

/** Makes one call for orders of one route. */
export async function send(orders: Order[]): Promise<void> {
  const { route } = orders[0] as Order;
  const urls = [...new Set(orders.flatMap((order) => order.urls))];
  const call = new AbortController();
  const signal = whileWanted(orders, call.signal);
  const ask = (): Promise<Reply> =>
    callServer(route, {
      json: { urls },
      headers: () => sharedHeaders(orders),
      signal,
      isExpected: (reply) => Array.isArray(reply.urls),
    });
  const reply = await retrying(ask, { retries: 2 }, signal).catch(toCldError);
  call.abort();
  const outcomeOf = (url: string): Outcome =>
    reply instanceof Error ? reply : outcomeAt(urls.indexOf(url), reply, route);
  for (const order of orders) order.settle(order.urls.map(outcomeOf));
}

function hasRoom(orders: Order[]): boolean {
  const urls = orders.flatMap((order) => order.urls);
  return urls.length < urlsPerCall && urls.join().length < charactersPerCall;
}

/** Those nearest to the view go first. */
function addCompanions(batch: Order[]): void {
  const placed = [...companions].map((companion) => ({
    companion,
    distance: Math.abs(companion.host.getBoundingClientRect().top),
  }));
  for (const { companion } of placed.sort((a, b) => a.distance - b.distance)) {
    if (!hasRoom(batch)) return;
    const order = companion.join(batch[0] as Order);
    if (order) batch.push(order);
  }
}

function flush(): void {
  const batches: Order[][] = [];
  for (const order of waiting.splice(0)) {
    const fits = (batch: Order[]): boolean =>
      batch[0]?.route === order.route && batch[0].headersKey === order.headersKey && hasRoom(batch);
    const batch = batches.find(fits);
    if (order.signal.aborted) order.settle([]);
    else if (batch) batch.push(order);
    else batches.push([order]);
  }
  for (const batch of batches) {
    addCompanions(batch);
    void send(batch);
  }
}

/** Sends an order along with all others of this task. */
export function enqueue(order: Order): void {
  if (waiting.length === 0) setTimeout(flush);
  waiting.push(order);
}
