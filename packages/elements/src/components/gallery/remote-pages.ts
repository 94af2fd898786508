import { fail, fetchPage, fetchTag, readPage, type GalleryPage, type HeaderSource } from '@cld-elements/core';
import { deliverySettings } from '../../controllers/settings.js';
import { isServerRoute, serverRoute } from '../../controllers/server.js';
import type { CldGallery } from './gallery.js';

/** A page from wherever the gallery's attributes point. */
export async function loadPage(
  gallery: CldGallery,
  headers: HeaderSource,
  cursor: string | undefined,
  signal: AbortSignal,
): Promise<GalleryPage> {
  const { loadPage: own, src, tag, folder, baseURI } = gallery;
  const resourceType = gallery.resourceType || 'image';
  if (own) return readPage(await own(cursor, signal), 'loadPage');
  if (src) {
    const request = { signal, headers: isServerRoute(gallery, src) ? headers : undefined };
    return fetchPage(new URL(src, baseURI), cursor, request);
  }
  if (tag && !gallery.server) return fetchTag({ ...deliverySettings(gallery), resourceType }, tag, signal);
  const route = serverRoute(gallery, 'assets') ?? fail('invalid-option', 'Listing a folder needs server to be set.');
  const url = new URL(route, baseURI);
  url.search = `${new URLSearchParams(tag ? { tag, resourceType } : { folder: `${folder}` })}`;
  return fetchPage(url, cursor, { headers, signal });
}
