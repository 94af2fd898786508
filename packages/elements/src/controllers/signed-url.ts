// With the `signed` setting, a URL works only once `server` has signed it. Without it, these give the URL as it is.
import type { ReactiveElement } from '@lit/reactive-element';
import { readSetting } from './settings.js';
import { signingCode } from './signing-code.js';

/** For use in an update. It gives `''` until the signature is here, updates the host then, and throws if that is refused. */
export function signedUrlNow(host: ReactiveElement, url: string): string {
  if (!url || !readSetting(host, 'signed')) return url;
  return signingCode.require(host)?.signerOf(host).urlNow(url) ?? '';
}

/** For use in a download. */
export async function signedUrl(host: ReactiveElement, url: string, signal?: AbortSignal): Promise<string> {
  if (!readSetting(host, 'signed')) return url;
  const { signerOf } = await signingCode.load();
  signal?.throwIfAborted();
  const signed = await signerOf(host).url(url);
  signal?.throwIfAborted();
  return signed;
}
