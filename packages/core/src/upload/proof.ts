import type { UploadResult } from './types.js';

/** What the server's `verify` route takes. The type is only a hint for looking the asset up. */
export const proofOf = ({ public_id, version, signature, resource_type, type }: Partial<UploadResult>): object => ({
  public_id,
  version,
  signature,
  resource_type,
  type,
});
