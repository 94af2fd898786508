import { createHash } from 'node:crypto';
import type { Signature } from '@cld-elements/core';
import type { Account } from './account.js';

/**
 * Signs upload parameters by Cloudinary's version 2 rules. The official SDK is not used for this: it reads
 * `CLOUDINARY_URL` on import and its own files at run time, so it cannot be bundled.
 */
export function signatureOf(fields: Record<string, string>, { apiSecret, signatureAlgorithm }: Account): string {
  const pairs = Object.keys(fields)
    .filter((name) => fields[name] !== '')
    .sort()
    .map((name) => `${name}=${fields[name]}`.replaceAll('&', '%26'));
  return createHash(signatureAlgorithm)
    .update(pairs.join('&') + apiSecret)
    .digest('hex');
}

/** All that a browser needs to upload with these fields. */
export const signedReply = (params: Record<string, string>, account: Account): Signature => ({
  signature: signatureOf(params, account),
  timestamp: Number(params.timestamp),
  api_key: account.apiKey,
  cloud_name: account.cloudName,
  params,
});
