import type { IncomingMessage, ServerResponse } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import type { Handler } from './handler.js';

type FrameworkRequest = IncomingMessage & { originalUrl?: string; body?: unknown; rawBody?: Buffer };

function bytesOf(body: unknown): Buffer {
  if (Buffer.isBuffer(body)) return body;
  return Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
}

/** Turns a handler into a listener for `node:http`, Express or Connect. */
export function toNodeListener(
  handler: Handler,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const listener = getRequestListener(handler, { overrideGlobalObjects: false });
  return (request: FrameworkRequest, response) => {
    // Express cuts its mount path off the URL, and its body parsers empty the stream.
    request.url = request.originalUrl ?? request.url;
    const { body } = request;
    if (request.readableEnded && body !== undefined) request.rawBody ??= bytesOf(body);
    return listener(request, response);
  };
}
