import { buildUrl, isOwnAsset, isSealed, parseUrl, resolveAsset, type Asset, type ParsedUrl } from '@cld-elements/core';
import { isServerRoute } from '../server.js';
import { deliverySettings } from '../settings.js';

/** A URL that `server` could sign. */
export interface Signable {
  parts: ParsedUrl;
  /** The text that the signature is made from. URLs with the same text share it. */
  payload: string;
  /** The URL without what no signature covers. */
  bare: string;
}

const signableTypes = new Set(['upload', 'private', 'authenticated', 'fetch']);

/** Not when it is signed already, is another account's, or comes through the proxy, which signs for itself. */
export function canBeSigned(host: Element, asset: Asset): boolean {
  const isOwn = isOwnAsset(asset, deliverySettings(host));
  const isProxied = asset.deliveryBase && isServerRoute(host, `${asset.deliveryBase}/`);
  return isOwn && !isProxied && !isSealed(asset) && signableTypes.has(asset.type || 'upload');
}

/** Builds a URL again from its parts, with some changes. */
export const urlOf = (parts: ParsedUrl, changes: Partial<Asset>): string =>
  buildUrl({ ...parts, ...changes, components: [] }, parts.transformation);

/** Reads a URL that the builder made, with the base that it used. */
export function toSignable(url: string, deliveryBase?: string | null): Signable | undefined {
  const parts = parseUrl(url, { deliveryBase });
  if (!parts) return undefined;
  let payload = '';
  function notePayload(text: string): string {
    payload = text;
    return '';
  }
  const unsigned = { suffix: undefined, token: undefined, query: undefined, forceVersion: true };
  const bare = urlOf(parts, { ...unsigned, sign: notePayload });
  return { parts, payload, bare };
}

/** Nothing, for a URL that is to be used as it is. */
export function signableUrl(host: Element, url: string): Signable | undefined {
  const settings = deliverySettings(host);
  const signable = toSignable(url, settings.deliveryBase);
  return signable && canBeSigned(host, resolveAsset({ ...settings, src: url })) ? signable : undefined;
}
