import type { IncomingHttpHeaders } from 'node:http';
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
