import { createHash } from 'node:crypto';
import { assetUrl, parseUrl, type AssetOptions, type ParsedUrl } from '@cld-elements/core';
import { resolveAccount, type Account } from './account.js';
import { Refusal } from './refusal.js';

function signatureOf(payload: string, { apiSecret, signatureAlgorithm }: Account): string {
  const digest = createHash(signatureAlgorithm)
    .update(payload + apiSecret)
    .digest('base64url');
  return digest.slice(0, signatureAlgorithm === 'sha1' ? 8 : 32);
}

/** The `sign` option of `prerender` and of the URL builders. Credentials default to `CLOUDINARY_URL`, read at first use. */
export function urlSigner(options: Partial<Account> = {}): (payload: string) => string {
  let account: Account | undefined;
  return (payload) => {
    account ??= resolveAccount(options);
    return signatureOf(payload, account);
  };
}

/** What the URL builder needs to make signed URLs of this account. */
export const signing = (account: Account): Pick<AssetOptions, 'deliveryBase' | 'sign'> => ({
  deliveryBase: account.deliveryBase,
  sign: (payload) => signatureOf(payload, account),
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
