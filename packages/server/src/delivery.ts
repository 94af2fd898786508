import { createHash } from 'node:crypto';
import { assetUrl, parseUrl, type AssetOptions, type ParsedUrl } from '@cld-elements/core';
import type { Account } from './account.js';
import { Refusal } from './refusal.js';

/** What the URL builder needs to make signed URLs of this account. */
export const signing = ({
  deliveryBase,
  apiSecret,
  signatureAlgorithm,
}: Account): Pick<AssetOptions, 'deliveryBase' | 'sign'> => ({
  deliveryBase,
  sign: (payload) =>
    createHash(signatureAlgorithm)
      .update(payload + apiSecret)
      .digest('base64url')
      .slice(0, signatureAlgorithm === 'sha1' ? 8 : 32),
});

/** Reads what follows the delivery base in a URL, and refuses what no URL could be built from. */
export function parsePath(path: string, { deliveryBase }: Account): ParsedUrl {
  try {
    const parsed = /^\/(image|video|raw)\//.test(path) && parseUrl(deliveryBase + path, { deliveryBase });
    if (parsed && assetUrl({ ...parsed, deliveryBase })) return parsed;
  } catch {
    // Refused below, like a path that is not Cloudinary's at all.
  }
  throw new Refusal(400, 'invalid-request', 'This is not a delivery path that Cloudinary would take.');
}

const harmlessTypes =
  /^(image|video|audio|font)\/|^(text\/(vtt|plain)|application\/(json|pdf|x-mpegurl|vnd\.apple\.mpegurl))\b/i;

/** For anyone's upload that is served from the app's origin. It must not be a script there, nor run one when opened. */
export function harmless(headers: Headers): Headers {
  if (headers.has('content-type') && !harmlessTypes.test(`${headers.get('content-type')}`)) {
    headers.set('content-type', 'application/octet-stream');
  }
  headers.set(
    'content-security-policy',
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src 'self'; sandbox",
  );
  headers.set('x-content-type-options', 'nosniff');
  return headers;
}
