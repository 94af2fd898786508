import type { IncomingHttpHeaders } from 'node:http';
import { badRequest } from '../refusal.js';
import { tooLarge } from '../store/data-folder.js';
import { missing } from './credentials.js';

const MIN_CHUNK_BYTES = 5 * 1024 ** 2;

export interface ChunkRange {
  uploadId: string;
  /** Byte positions, inclusive. */
  first: number;
  last: number;
  /** Absent while the client does not know it. */
  total?: number;
  isFinal: boolean;
}

function parseContentRange(header: string): Pick<ChunkRange, 'first' | 'last' | 'total'> {
  const [first = NaN, last = NaN, stated = NaN] =
    /^bytes (\d{1,15})-(\d{1,15})\/(-1|\d{1,15})$/.exec(header)?.slice(1).map(Number) ?? [];
  const total = stated === -1 ? undefined : stated;
  if (first <= last && last < (total ?? Infinity)) return { first, last, total };
  throw badRequest(`Invalid Content-Range "${header}": it must be bytes <first>-<last>/<total>`);
}

/** Reads and checks the chunk headers. Undefined for an ordinary upload. `bytes` is the size of the part received. */
export function readChunkRange(
  headers: IncomingHttpHeaders,
  bytes: number,
  maxFileSize: number,
): ChunkRange | undefined {
  const header = headers['content-range'];
  if (header === undefined) return undefined;
  const { first, last, total } = parseContentRange(header);
  const statedBytes = last - first + 1;
  if (statedBytes !== bytes) throw badRequest(`Chunk size doesn't match upload size: ${statedBytes} - ${bytes}`);
  const leastFileSize = total ?? last + 1;
  if (leastFileSize > maxFileSize) throw tooLarge(leastFileSize, maxFileSize);
  const isFinal = last + 1 === total;
  if (!isFinal && bytes < MIN_CHUNK_BYTES) throw badRequest('All parts except EOF-chunk must be larger than 5mb');

  const uploadId = headers['x-unique-upload-id']?.toString();
  if (uploadId) return { uploadId, first, last, total, isFinal };
  if (first === 0 && isFinal) return undefined;
  throw missing('public_id (chunks need an X-Unique-Upload-Id header)');
}
