import { fail, fetchPage, fetchTag, readPage, type GalleryPage } from '@cld-elements/core';
import { ServerLink } from '../../controllers/server-link.js';
import { isServerRoute, serverRoute } from '../../controllers/server.js';
import { deliverySettings } from '../../controllers/settings.js';
import type { CldGallery } from './gallery.js';
import { PagedCollection } from './paged-collection.js';

/** Gets pages of items from wherever a gallery's attributes point. */
export class RemoteList {
  readonly #server: ServerLink;

  constructor(
    private readonly gallery: CldGallery,
    onNewHeaders: () => void,
  ) {
    this.#server = new ServerLink(gallery, onNewHeaders);
  }

  /** The list from its first page, none of which has been asked for yet. */
  open(): PagedCollection {
    return new PagedCollection(
      (cursor, signal) => this.#fetch(cursor, signal),
      () => this.gallery.requestUpdate(),
    );
  }

  async #fetch(cursor: string | undefined, signal: AbortSignal): Promise<GalleryPage> {
    const { gallery } = this;
    const { loadPage, src, tag, folder, baseURI } = gallery;
    const { headers } = this.#server;
    const resourceType = gallery.resourceType || 'image';
    if (loadPage) return readPage(await loadPage(cursor, signal), 'loadPage');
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
}
