import { callServer } from '../call-server.js';
import { retrying } from './retrying.js';
import type { UploadOptions, UploadResult } from './types.js';

/** What the server's `verify` route takes. The type is only a hint for looking the asset up. */
export const proofOf = ({ public_id, version, signature, resource_type, type }: Partial<UploadResult>): object => ({
  public_id,
  version,
  signature,
  resource_type,
  type,
});

/** Has the server verify an upload, and tries again as the upload itself would. */
export async function verifyResult(
  url: string,
  result: UploadResult,
  options: UploadOptions,
  signal: AbortSignal,
): Promise<void> {
  const request = { json: proofOf(result), headers: options.signatureHeaders, signal };
  await retrying(() => callServer(url, request), options, signal);
}
