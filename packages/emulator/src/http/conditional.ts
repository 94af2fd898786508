import type { IncomingHttpHeaders } from 'node:http';
import { errorReply, type Reply } from './reply.js';

function isFresh(request: IncomingHttpHeaders, { ETag: etag, 'Last-Modified': modified }: Reply['headers']): boolean {
  const known = request['if-none-match'];
  if (known) return known.split(',').some((tag) => ['*', etag].includes(tag.trim().replace(/^W\//, '')));
  return Date.parse(request['if-modified-since'] ?? '') >= Date.parse(modified ?? '');
}

/** The one range asked for. HTTP lets a server answer anything more involved with the whole body. */
function requestedRange(header: string, size: number): { first: number; last: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header) ?? [];
  if (!from) return to ? { first: Math.max(0, size - Number(to)), last: size - 1 } : undefined;
  if (to && Number(to) < Number(from)) return undefined;
  return { first: Number(from), last: Math.min(to ? Number(to) : Infinity, size - 1) };
}

/** Narrows a full reply to what the request's validators and range call for: 304, 206 or 416. */
export async function conditionalReply(request: IncomingHttpHeaders, full: Required<Reply>): Promise<Reply> {
  const { headers, body } = full;
  const withoutBody = async (reply: Reply): Promise<Reply> => {
    if (!Buffer.isBuffer(body)) await body.file.close();
    return reply;
  };
  if (isFresh(request, headers)) return withoutBody({ status: 304, headers });

  const sameContent = [undefined, headers.ETag, headers['Last-Modified']].includes(request['if-range']?.toString());
  const range = sameContent ? requestedRange(request.range ?? '', body.length) : undefined;
  if (!range) return full;
  const { first, last } = range;
  if (first > last) {
    const refusal = errorReply(416, `The range is outside the file's ${body.length} bytes`);
    return withoutBody({ ...refusal, headers: { ...refusal.headers, 'Content-Range': `bytes */${body.length}` } });
  }
  return {
    status: 206,
    headers: { ...headers, 'Content-Range': `bytes ${first}-${last}/${body.length}` },
    body: Buffer.isBuffer(body)
      ? body.subarray(first, last + 1)
      : { ...body, start: body.start + first, length: last - first + 1 },
  };
}
