import { createHmac } from 'node:crypto';
import type { Account } from './account.js';
import { matches } from './upload-proof.js';

// Cloudinary chooses the URLs in a stream's playlists, and does not document them, so no policy could list them. The
// proxy instead hands out a pass with each URL that it finds in a playlist that it has allowed. A visitor cannot make
// one up, and so can cause no other derivative.

function passFor(path: string, publicId: string, { apiSecret }: Account): string {
  const message = JSON.stringify(['playlist', path, publicId]);
  return createHmac('sha256', apiSecret).update(message).digest('base64url').slice(0, 22);
}

/** The public ID of the stream whose playlist named this path, if the query proves that one did. */
export function streamOf(path: string, query: URLSearchParams, account: Account): string | undefined {
  const publicId = query.get('stream');
  const pass = query.get('pass');
  return publicId && pass && matches(pass, passFor(path, publicId, account)) ? publicId : undefined;
}

export interface PlaylistSource {
  /** Where it was fetched. */
  url: string;
  /** What the visitor asked for, below `media`. */
  path: string;
  publicId: string;
}

/** Points every URL of the account's in a playlist at the proxy. Relative URLs hold wherever the routes are mounted. */
export function rewritePlaylist(text: string, { url, path, publicId }: PlaylistSource, account: Account): string {
  const base = new URL(`${account.deliveryBase}/`).href;
  const toProxyRoot = '../'.repeat(path.split('/').length - 2);

  function proxied(address: string): string {
    const target = URL.canParse(address, url) ? new URL(address, url) : undefined;
    if (!target?.href.startsWith(base)) return address;
    const below = (target.origin + target.pathname).slice(base.length);
    const query = new URLSearchParams({ stream: publicId, pass: passFor(`/${below}`, publicId, account) });
    return `${toProxyRoot}${below}?${query}`;
  }

  // A line is a URL, or a tag that may have one as its URI attribute.
  return text.replace(/\S.*/g, (line) =>
    line.startsWith('#') ? line.replace(/(?<=[:,]URI=")[^"]+/g, proxied) : proxied(line.trim()),
  );
}
