import { Pace, upload, verifyResult, type UploadProgress, type UploadResult } from '@cld-elements/core';
import { deleterFor } from './delete-asset.js';
import type { Entry } from './entry.js';
import { dropRecord, readRecord, recordKey, writeRecord } from './resume-records.js';
import { sendOptionsOf } from './send-options.js';
import type { CldUploader } from './uploader.js';

/** One try at sending a file. */
export interface Attempt {
  signal: AbortSignal;
  onProgress(progress: UploadProgress): void;
}

/** Uploads an entry from where it last stopped. When only the verification failed, the file is not sent again. */
export async function sendEntry(host: CldUploader, entry: Entry, attempt: Attempt): Promise<UploadResult> {
  const { file = '', size } = entry;
  const options = { ...sendOptionsOf(host, entry), ...attempt };
  const key = file instanceof File ? recordKey(file, options) : undefined;
  if (entry.recordKey && entry.recordKey !== key) entry.checkpoint = undefined;
  // The same file can be in the list twice, and only one of the two may own the record.
  const isTaken = host.items.some(
    (other: Entry) => other !== entry && other.recordKey === key && other.status !== 'done',
  );
  if (!isTaken) entry.recordKey = key;
  entry.dropRecord = () => dropRecord(entry.recordKey);
  entry.pace = new Pace();

  entry.result ??= await upload(file, {
    ...options,
    resume: entry.checkpoint ?? (entry.recordKey ? readRecord(entry.recordKey, size) : undefined),
    onCheckpoint(checkpoint) {
      entry.checkpoint = checkpoint;
      if (entry.recordKey && checkpoint.confirmed.length) writeRecord(entry.recordKey, checkpoint);
    },
  });
  entry.dropRecord();
  entry.deleteAsset = deleterFor(host, entry.result, { ...options, uploadId: entry.checkpoint?.uploadId });

  if (options.verifier) await verifyResult(options.verifier, entry.result, options, attempt.signal);
  return entry.result;
}
