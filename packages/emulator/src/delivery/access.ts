import { createHash, createHmac } from 'node:crypto';
import { sameSecret } from '../digest.js';
import type { Exchange } from '../http/exchange.js';
import { percentDecode } from '../http/percent-encoding.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import type { DeliveryUrl } from './delivery-url.js';

const TOKEN_PARAMETER = '__cld_token__=';

export const urlSignature = (text: string, secret: string, algorithm: 'sha1' | 'sha256', length: number): string =>
  createHash(algorithm)
    .update(text + secret)
    .digest('base64url')
    .slice(0, length);

/** A sprite's index names its sheet by a relative address, so the sheet comes with the index's signature. */
function signableTexts({ signedText, transformation, resourceType }: DeliveryUrl): string[] {
  const isSprite = resourceType === 'video' && /(^|[/,])fl_sprite($|[/,])/.test(transformation);
  return isSprite ? [signedText, signedText.replace(/\.jpg$/, '.vtt')] : [signedText];
}

function checkSignature(signature: string, url: DeliveryUrl, secret: string): void {
  const accepted = signableTexts(url).flatMap((text) => [
    urlSignature(text, secret, 'sha1', 8),
    urlSignature(text, secret, 'sha256', 8),
    urlSignature(text, secret, 'sha256', 32),
  ]);
  if (!accepted.some((expected) => sameSecret(expected, signature))) {
    throw new Refusal(401, `Invalid signature ${signature}. String to sign - '${url.signedText}'.`);
  }
}

const escapeInLowercase = (path: string): string =>
  path.replace(/[ "#%&'/:;<=>?@[\]^`{|}~]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);

/** `*` stands for any run of characters. */
function matchesAcl(pattern: string, path: string): boolean {
  const [prefix = '', ...pieces] = pattern.split('*');
  const suffix = pieces.pop();
  if (suffix === undefined) return path === pattern;
  let position = prefix.length;
  for (const piece of pieces) {
    position = path.indexOf(piece, position);
    if (position < 0) return false;
    position += piece.length;
  }
  return path.startsWith(prefix) && path.slice(position).endsWith(suffix);
}

function tokenProblem(token: string, exchange: Exchange, key: string | undefined): string | undefined {
  if (!key) return 'the emulator has no token key (tokenKey, --token-key)';
  const [, signed, hmac] = /^(.*)~hmac=([\da-f]+)$/.exec(token) ?? [];
  if (!signed || !hmac) return 'it has no hmac';
  const field = (name: string): string | undefined => new RegExp(`(?:^|~)${name}=([^~]*)`).exec(signed)?.[1];
  const acl = field('acl');
  const ip = field('ip');
  const input = acl === undefined ? `${signed}~url=${escapeInLowercase(exchange.path)}` : signed;
  if (!sameSecret(createHmac('sha256', Buffer.from(key, 'hex')).update(input).digest('hex'), hmac)) {
    return 'its hmac does not match';
  }
  const now = Date.now() / 1000;
  if (!(Number(field('exp')) > now)) return 'it has expired';
  // The SDKs round their start time, which can put it up to half a second ahead.
  if (Number(field('st') ?? 0) > Math.ceil(now)) return 'it is not valid yet';
  if (ip !== undefined && ip !== exchange.request.socket.remoteAddress) return 'it is for another IP address';
  const patterns = acl === undefined ? ['*'] : percentDecode(acl, 'token').split('!');
  return patterns.some((pattern) => matchesAcl(pattern, exchange.path)) ? undefined : 'its acl does not cover this URL';
}

/** Whether the URL carries a signature or a token. One that is wrong is refused, even on a public asset. */
export function isVouchedFor(url: DeliveryUrl, exchange: Exchange, settings: Settings): boolean {
  if (url.signature) checkSignature(url.signature, url, settings.secret);
  // Read from the raw query, because the HMAC covers the ACL in its escaped form.
  const token = exchange.rawQuery.split('&').find((pair) => pair.startsWith(TOKEN_PARAMETER));
  const problem = token && tokenProblem(token.slice(TOKEN_PARAMETER.length), exchange, settings.tokenKey);
  if (problem) throw new Refusal(401, `Unauthenticated access: the token is refused because ${problem}`);
  return Boolean(url.signature ?? token);
}
