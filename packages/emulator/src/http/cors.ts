import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from '../refusal.js';
import type { Reply } from './reply.js';

// Content-Range is left out because Cloudinary does not expose it: code that reads it must fail here too.
const EXPOSED = 'Content-Length,ETag,Server-Timing,Vary,X-Content-Type-Options,X-Cld-Error,X-Cld-Emulator';

export const corsHeaders = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': EXPOSED,
  'Timing-Allow-Origin': '*',
  'X-Content-Type-Options': 'nosniff',
};

export const preflightReply = (headers: IncomingHttpHeaders): Reply => ({
  status: 204,
  headers: {
    'Access-Control-Allow-Methods': 'GET, HEAD, POST, DELETE, OPTIONS',
    'Access-Control-Allow-Headers': headers['access-control-request-headers'] ?? '',
    'Access-Control-Max-Age': '600',
  },
});

const isLoopback = (origin: string): boolean =>
  URL.canParse(origin) && /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(origin).hostname);

/** Any web page can reach a local port. Host is checked too, as a rebound DNS name sends no Origin with a GET. */
export function assertLocalCaller({ origin, host = 'localhost' }: IncomingHttpHeaders, routes: string): void {
  if ((origin !== undefined && !isLoopback(origin)) || !isLoopback(`http://${host}`)) {
    throw new Refusal(403, `${routes} answer only to loopback origins`);
  }
}
