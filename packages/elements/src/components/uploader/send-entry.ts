import { upload, verifyResult, type UploadOptions, type UploadResult, type Verifier } from '@cld-elements/core';
import type { Entry } from './entry.js';
import { dropRecord, readRecord, recordKey, writeRecord } from './resume-records.js';

export interface SendOptions extends UploadOptions {
  signal: AbortSignal;
  /** Where to have the result verified. */
  verifier?: Verifier;
}

/** Uploads an entry from where it last stopped. When only the verification failed, the file is not sent again. */
export async function sendEntry(entry: Entry, others: readonly Entry[], options: SendOptions): Promise<UploadResult> {
  const { file = '', size } = entry;
  const { signal, verifier } = options;
  const key = file instanceof File ? recordKey(file, options) : undefined;
  if (entry.recordKey && entry.recordKey !== key) entry.checkpoint = undefined;
  // The same file can be in the list twice, and only one of the two may own the record.
  const isTaken = others.some((other) => other !== entry && other.recordKey === key && other.status !== 'done');
  if (!isTaken) entry.recordKey = key;

  entry.result ??= await upload(file, {
    ...options,
    resume: entry.checkpoint ?? (entry.recordKey ? readRecord(entry.recordKey, size) : undefined),
    onCheckpoint(checkpoint) {
      entry.checkpoint = checkpoint;
      if (entry.recordKey && checkpoint.confirmed.length) writeRecord(entry.recordKey, checkpoint);
    },
  });
  dropRecord(entry.recordKey);

  if (verifier) await verifyResult(verifier, entry.result, options, signal);
  return entry.result;
}
