import { callServer, type ServerRequest } from '../call-server.js';
import type { HeaderSource } from '../headers.js';
import { proofOf } from './proof.js';
import { retrying } from './retrying.js';
import type { UploadOptions, UploadResult } from './types.js';

/** Has one of the server's routes verify an upload. Only a reply that names the same asset counts. */
export async function verifyOnce(url: string, result: UploadResult, request: ServerRequest): Promise<void> {
  await callServer<{ public_id: string }>(url, {
    ...request,
    json: proofOf(result),
    isExpected: ({ public_id }) => public_id === result.public_id,
  });
}

/** Where an upload is verified. */
export interface Verifier {
  url: string;
  headers?: HeaderSource;
}

/** Has the server verify an upload, and tries again as the upload itself would. */
export function verifyResult(
  { url, headers }: Verifier,
  result: UploadResult,
  options: UploadOptions,
  signal: AbortSignal,
): Promise<void> {
  return retrying(() => verifyOnce(url, result, { headers, signal }), options, signal);
}
