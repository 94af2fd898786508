import type { HeaderSource } from '@cld-elements/core';
import { page } from '../base/page.js';
import { providerOf, readSetting } from './settings.js';

/** The URL of one of the server package's routes, when `server` is set. */
export const serverRoute = (host: Element, route: string): string | undefined =>
  readSetting(host, 'server')?.replace(/\/*$/, () => `/${route}`);

/** Whether a URL is one of the routes below an element's `server`. */
export function isServerRoute(host: Element, url: string): boolean {
  const root = serverRoute(host, '');
  return root !== undefined && new URL(url, host.baseURI).href.startsWith(new URL(root, host.baseURI).href);
}

/**
 * The headers for an element's calls to its `server`. Headers belong to the server that applies where they are set, so
 * an element that names one on another origin does not inherit them.
 */
export function serverHeaders(host: Element): HeaderSource | undefined {
  const headers = readSetting(host, 'headers');
  const server = readSetting(host, 'server');
  if (!headers || !server) return undefined;
  const provider = providerOf(host, 'headers');
  const intended = (provider ? readSetting(provider, 'server') : page.settings.server) || server;
  const originOf = (url: string): string => new URL(url, host.baseURI).origin;
  return intended === server || originOf(intended) === originOf(server) ? headers : undefined;
}
