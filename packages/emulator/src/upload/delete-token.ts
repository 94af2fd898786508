import { createHmac } from 'node:crypto';
import { sameSecret } from '../digest.js';
import { badRequest } from '../refusal.js';
import type { Asset, AssetName } from '../store/asset.js';

const LIFETIME_MS = 10 * 60_000;
const SEAL_LENGTH = 64;

/** It names a version, so it cannot delete what later replaced the upload. */
type Claim = AssetName & { versionId: string; expires: number };

const seal = (payload: string, secret: string): string =>
  createHmac('sha256', secret).update(`delete ${payload}`).digest('hex');

/** The token carries its own claim, so it needs no storage and survives a restart. */
export function issueDeleteToken({ resourceType, type, publicId, versionId }: Asset, secret: string): string {
  const claim: Claim = { resourceType, type, publicId, versionId, expires: Date.now() + LIFETIME_MS };
  const payload = Buffer.from(JSON.stringify(claim)).toString('hex');
  return seal(payload, secret) + payload;
}

export function readDeleteToken(token: string, secret: string): Claim {
  const payload = token.slice(SEAL_LENGTH);
  if (!sameSecret(token.slice(0, SEAL_LENGTH), seal(payload, secret))) throw badRequest('Invalid delete token');
  const claim = JSON.parse(Buffer.from(payload, 'hex').toString()) as Claim;
  if (Date.now() > claim.expires) throw badRequest('Stale request - the delete token is more than 10 minutes old');
  return claim;
}
