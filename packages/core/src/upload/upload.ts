import { CldError, fail } from '../error.js';
import { isCheckpoint, smallestChunk } from './checkpoint.js';
import { Credentials } from './credentials.js';
import { fieldsOf, randomId } from './fields.js';
import { Transfer } from './transfer.js';
import type { Checkpoint, UploadOptions, UploadResult } from './types.js';

function checkNumbers(options: UploadOptions): void {
  const minimums = { chunkSize: smallestChunk, parallelChunks: 1, retries: 0, retryDelay: 0, timeout: 1 };
  for (const [name, minimum] of Object.entries(minimums)) {
    const value = options[name as keyof typeof minimums] ?? minimum;
    if (!Number.isInteger(value) || value < minimum) {
      fail('invalid-option', `${name} must be a whole number of at least ${minimum}, not "${value}".`);
    }
  }
}

/** The file's size, which for a URL is 0. It throws for anything that cannot be uploaded. */
function checkedSize(file: Blob | string): number {
  if (typeof file === 'string' && /^(https?:\/\/|data:)/i.test(file)) return 0;
  if (!(file instanceof Blob)) {
    fail('invalid-file', 'Only a File, a Blob, an http(s) URL or a data URL can be uploaded.');
  }
  if (!file.size) fail('invalid-file', 'The file is empty (0 bytes).');
  return file.size;
}

function startOf(size: number, { resume, chunkSize }: UploadOptions): Checkpoint {
  if (isCheckpoint(resume, size)) return resume;
  return { version: 1, uploadId: randomId(), size, chunkSize: chunkSize ?? 2 * smallestChunk, confirmed: [] };
}

async function finish(transfer: Transfer): Promise<Record<string, unknown>> {
  const reply = await transfer.run();
  if (!reply.public_id || reply.done === false) fail('refused', 'Cloudinary did not confirm the whole file.');
  return reply;
}

/** The service may have dropped the chunks of an old upload, or of one that it completed without our hearing. */
function mayHaveLostChunks(error: unknown, start: Checkpoint, transfer: Transfer): boolean {
  const isRefusal = error instanceof CldError && (error.code === 'refused' || error.code === 'not-found');
  const wasResumed = start.confirmed.length > 0;
  const isChunked = start.size > start.chunkSize;
  return isRefusal && (wasResumed || (transfer.uncertain && isChunked));
}

/**
 * Uploads a file, or has Cloudinary fetch a URL. It resolves only when the file is stored, and otherwise rejects with a
 * `CldError`, or with the signal's reason.
 */
export async function upload(file: Blob | string, options: UploadOptions): Promise<UploadResult> {
  const size = checkedSize(file);
  checkNumbers(options);

  const start = startOf(size, options);
  const fields = fieldsOf(options, start.uploadId);
  const credentials = new Credentials(fields, options);
  options.onCheckpoint?.(start);

  const first = new Transfer(file, start, credentials, options);
  let reply;
  try {
    reply = await finish(first);
  } catch (error) {
    if (!mayHaveLostChunks(error, start, first)) throw error;
    const afresh = { ...start, confirmed: [] };
    options.onCheckpoint?.(afresh);
    reply = await finish(new Transfer(file, afresh, credentials, options));
  }

  // Under the random ID, what exists can only be this file, from an earlier try whose answer was lost.
  const { existing, ...result } = reply;
  const ours = fields.public_id === start.uploadId && credentials.keepsId;
  if (existing && !ours) {
    fail('exists', `"${reply.public_id}" already exists and was not replaced. Choose another public ID.`);
  }
  options.onProgress?.({ loaded: size, total: size });
  return result as UploadResult;
}
