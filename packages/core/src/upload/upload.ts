import { CldError, fail } from '../error.js';
import { Credentials } from './credentials.js';
import { fieldsOf, randomId } from './fields.js';
import { Transfer } from './transfer.js';
import type { Checkpoint, UploadOptions, UploadResult } from './types.js';

const smallestChunk = 5_242_880;

function checkNumbers(options: UploadOptions): void {
  const minimums = { chunkSize: smallestChunk, parallelChunks: 1, retries: 0, retryDelay: 0, timeout: 1 };
  for (const [name, minimum] of Object.entries(minimums)) {
    const value = options[name as keyof typeof minimums] ?? minimum;
    if (!Number.isInteger(value) || value < minimum) {
      fail('invalid-option', `${name} must be a whole number of at least ${minimum}, not "${value}".`);
    }
  }
}

/** Whether a value, which may come from storage, is a checkpoint of this format for a file of this size. */
export function isCheckpoint(value: unknown, size: number): value is Checkpoint {
  const { version, uploadId, chunkSize = 0, confirmed, size: recorded } = Object(value) as Partial<Checkpoint>;
  const isIndex = (number: number): boolean => Number.isInteger(number) && number >= 0;
  return (
    version === 1 &&
    recorded === size &&
    /^[a-z\d]{24}$/.test(`${uploadId}`) &&
    isIndex(chunkSize - smallestChunk) &&
    Array.isArray(confirmed) &&
    confirmed.every(isIndex)
  );
}

/**
 * Uploads a file, or has Cloudinary fetch a URL. It resolves only when the file is stored, and otherwise rejects with a
 * `CldError`, or with the signal's reason.
 */
export async function upload(file: Blob | string, options: UploadOptions): Promise<UploadResult> {
  const size = typeof file === 'string' ? 0 : file?.size;
  if (typeof file === 'string' ? !/^(https?:\/\/|data:)/i.test(file) : !(file instanceof Blob)) {
    fail('invalid-file', 'Only a File, a Blob, an http(s) URL or a data URL can be uploaded.');
  }
  if (!size && typeof file !== 'string') fail('invalid-file', 'The file is empty (0 bytes).');
  checkNumbers(options);

  const resumed = isCheckpoint(options.resume, size) ? options.resume : undefined;
  const chunkSize = options.chunkSize ?? 2 * smallestChunk;
  const start: Checkpoint = resumed ?? { version: 1, uploadId: randomId(), size, chunkSize, confirmed: [] };
  const fields = fieldsOf(options, start.uploadId);
  const credentials = new Credentials(fields, options);
  options.onCheckpoint?.(start);

  const finish = async (transfer: Transfer): Promise<Record<string, unknown>> => {
    const reply = await transfer.run();
    return reply.public_id && reply.done !== false
      ? reply
      : fail('refused', 'Cloudinary did not confirm the whole file.');
  };
  const first = new Transfer(file, start, credentials, options);
  let reply;
  try {
    reply = await finish(first);
  } catch (error) {
    // The service may have dropped the chunks of an old upload, or of one that it completed without our hearing.
    const refused = error instanceof CldError && /^(refused|not-found)$/.test(error.code);
    if (!refused || !(start.confirmed.length || (first.uncertain && size > start.chunkSize))) throw error;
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
