import type { ReactiveController } from 'lit';
import { CldError, fetchPage, fetchTag, jsonFaultOf, type GalleryItem } from '@cld-elements/core';
import { Job } from '../../controllers/job.js';
import { serverHeaders, serverRoute } from '../../controllers/server.js';
import { deliverySettings } from '../../controllers/settings.js';
import { whenOnline } from '../../controllers/when-online.js';
import { entryOf, type Entry } from './items.js';
import type { CldPlaylist } from './playlist.js';

/** As many as Cloudinary's own list of a tag has. */
const mostListed = 1000;

/** A playlist's entries, from its `items` or its `tag`. */
export class Listing implements ReactiveController {
  entries: Entry[] = [];
  error?: unknown;
  isLoading = false;

  readonly #job = new Job();
  #items?: unknown;

  constructor(private readonly playlist: CldPlaylist) {
    playlist.addController(this);
    whenOnline(playlist, () => {
      if (this.error) this.#job.rename('');
    });
  }

  hostDisconnected(): void {
    if (this.isLoading) this.#job.rename('');
  }

  update({ isNear }: { isNear: boolean }): void {
    const { items, tag, server, isConnected } = this.playlist;
    if (!isConnected) return;
    const lists = items == null && tag && isNear;
    const isOtherTag = this.#job.rename(lists ? JSON.stringify([tag, server, deliverySettings(this.playlist)]) : '');
    if (!isOtherTag && items === this.#items) return;
    this.#items = items;
    this.entries = Array.isArray(items) ? items.filter(Boolean).map(entryOf) : [];
    this.isLoading = Boolean(lists);
    const isWrong = items != null && !Array.isArray(items);
    this.error =
      isWrong && new CldError('invalid-option', `items takes a list, or valid JSON${jsonFaultOf(`${items}`)}.`);
    if (lists) void this.#list(tag, this.#job.signal);
  }

  async #list(tag: string, signal: AbortSignal): Promise<void> {
    try {
      const items = await this.#fetch(tag, signal);
      signal.throwIfAborted();
      this.entries = items.map(entryOf);
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
    }
    this.isLoading = false;
    this.playlist.requestUpdate();
  }

  async #fetch(tag: string, signal: AbortSignal): Promise<readonly GalleryItem[]> {
    const { playlist } = this;
    const resourceType = 'video';
    const route = playlist.server && serverRoute(playlist, 'assets');
    if (!route) return (await fetchTag({ ...deliverySettings(playlist), resourceType }, tag, signal)).items;
    const url = new URL(`${route}?${new URLSearchParams({ tag, resourceType })}`, playlist.baseURI);
    const items: GalleryItem[] = [];
    let cursor: string | undefined;
    do {
      const page = await fetchPage(url, cursor, { headers: serverHeaders(playlist), signal });
      items.push(...page.items);
      cursor = (page.items.length > 0 && page.nextCursor) || undefined;
    } while (cursor && items.length < mostListed);
    return items.slice(0, mostListed);
  }
}
