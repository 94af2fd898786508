import { createHash, timingSafeEqual } from 'node:crypto';
import * as v from 'valibot';
import { resolveAccount, type Account } from './account.js';
import { Refusal } from './refusal.js';
import { assetName, checked, storablePath } from './route.js';

/** What a browser says about its upload. The types are not signed, and serve only to look the asset up. */
export const proofSchema = v.object({
  public_id: storablePath,
  version: v.pipe(v.union([v.number(), v.string()]), v.transform(String), v.digits(), v.transform(Number)),
  signature: v.string(),
  resource_type: assetName.entries.resourceType,
  type: assetName.entries.type,
});

const sha256 = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Compares in constant time. Hashing first makes the lengths equal. */
export const matches = (given: string, expected: string): boolean => timingSafeEqual(sha256(given), sha256(expected));

/**
 * Checks an upload result, or the JSON that `<cld-uploader value-format="json">` submits, and returns the two facts that
 * its signature vouches for. It throws a `Refusal` otherwise.
 */
export function verifyUpload(proof: unknown, account: Partial<Account> = {}): { publicId: string; version: number } {
  const { apiSecret, signatureAlgorithm } = resolveAccount(account);
  try {
    if (typeof proof === 'string') proof = JSON.parse(proof);
  } catch {
    throw new Refusal(
      400,
      'invalid-request',
      'The upload result is not JSON. Set value-format="json" on the uploader.',
    );
  }
  const { public_id: publicId, version, signature } = checked(proofSchema, proof);
  const expected = createHash(signatureAlgorithm)
    .update(`public_id=${publicId}&version=${version}${apiSecret}`)
    .digest('hex');
  if (!matches(signature, expected)) {
    throw new Refusal(403, 'bad-signature', 'Cloudinary did not sign this upload result.');
  }
  return { publicId, version };
}
