import { Deadline } from '@cld-elements/core';
import { clientLeft, Refusal } from './refusal.js';
import type { Settings } from './settings.js';

/** Cloudinary's reply. Its body must be read to the end or cancelled. */
export interface Upstream {
  status: number;
  headers: Headers;
  body: ReadableStream<Uint8Array> | null;
}

/** A failure never names the URL, which may be a signed one for an unmarked file. */
function failureOf(deadline: Deadline): Refusal {
  if (deadline.hasPassed) return new Refusal(502, 'upstream', 'Cloudinary did not answer in time.');
  return deadline.signal.aborted ? clientLeft() : new Refusal(502, 'upstream', 'Cloudinary could not be reached.');
}

/** The clock runs only while a part is awaited, so a client that reads slowly is not taken for a stall. */
function watched(body: ReadableStream<Uint8Array>, deadline: Deadline): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  async function stop(): Promise<void> {
    deadline.end();
    try {
      await reader.cancel();
    } catch {
      // A stream that has failed cannot be cancelled, and holds nothing any more.
    }
  }
  return new ReadableStream({
    async pull(controller) {
      deadline.restart();
      try {
        const part = await deadline.race(reader.read());
        deadline.pause();
        if (!part.done) return controller.enqueue(part.value);
        deadline.end();
        controller.close();
      } catch {
        await stop();
        throw failureOf(deadline);
      }
    },
    cancel: stop,
  });
}

/** Fetches a file from Cloudinary. It gives up when the client leaves, or after `deliveryTimeout` of silence. */
export async function fetchUpstream(
  url: string,
  init: RequestInit,
  request: Request,
  { deliveryTimeout = 120_000 }: Settings,
): Promise<Upstream> {
  const deadline = new Deadline(deliveryTimeout, request.signal);
  try {
    const { status, headers, body } = await fetch(url, { ...init, signal: deadline.signal });
    if (!body) deadline.end();
    return { status, headers, body: body && watched(body, deadline) };
  } catch {
    deadline.end();
    throw failureOf(deadline);
  }
}

/** Reads a whole body. `check` hears the size so far after each part, and throws to stop. */
export async function readWhole({ body }: Upstream, check: (size: number) => void): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  // Node's web streams are async iterable, though the DOM's types do not say so.
  for await (const part of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += part.length;
    check(size);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

function refusalOf({ status, headers }: Upstream, accept: string): Refusal {
  if (status === 423) return new Refusal(423, 'processing', 'Cloudinary is still rendering this. Try again shortly.');
  const reason = headers.get('x-cld-error')?.replace(/https?:\S+|s--[\w-]+--/g, '…') ?? `status ${status}`;
  if (status !== 401 || !accept.includes('pdf')) return new Refusal(502, 'upstream', `Cloudinary refused: ${reason}.`);
  const remedy = 'Free accounts must allow the delivery of PDF and ZIP files in their security settings.';
  return new Refusal(403, 'pdf-delivery-blocked', `Cloudinary refused: ${reason}. ${remedy}`);
}

/** Fetches a file that the visitor may not fetch themselves. Anything but a success is a refusal. */
export async function deliver(url: string, accept: string, request: Request, settings: Settings): Promise<Upstream> {
  const upstream = await fetchUpstream(url, { headers: { accept } }, request, settings);
  if (upstream.status < 300) return upstream;
  await upstream.body?.cancel();
  throw refusalOf(upstream, accept);
}

/** Throws a 502 unless a success is of the kind that was asked for. A gateway's error page can come with status 200. */
export async function expectType({ headers, body }: Upstream, isExpected: (type: string) => boolean): Promise<void> {
  const type = headers.get('content-type')?.replace(/;.*/, '').toLowerCase() ?? 'no type';
  if (isExpected(type)) return;
  await body?.cancel();
  throw new Refusal(502, 'upstream', `Cloudinary answered with ${type.slice(0, 100)} in place of the file.`);
}
