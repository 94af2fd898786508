import type { ReactiveController, ReactiveElement } from 'lit';
import { CldError, fetchPage, fetchTag, jsonFaultOf, type GalleryItem } from '@cld-elements/core';
import { Job } from './job.js';
import { serverHeaders, serverRoute } from './server.js';
import { deliverySettings } from './settings.js';
import { whenOnline } from './when-online.js';

/** As many as Cloudinary's own list of a tag has. */
const mostListed = 1000;

export interface ListSource {
  items?: unknown;
  tag?: string | null;
  /** With one, the tag is listed there, and not by Cloudinary's own list. */
  server?: string | null;
  isNear: boolean;
}

export interface ListingOptions<Entry> {
  resourceType: 'image' | 'video';
  /** Makes the entries, from the page's `items` or from the assets of a tag. */
  read(items: readonly GalleryItem[], from: 'items' | 'tag'): Entry[];
}

/** An element's whole list, from its `items` or its `tag`. */
export class Listing<Entry> implements ReactiveController {
  entries: Entry[] = [];
  error?: unknown;
  isLoading = false;

  readonly #job = new Job();
  #items?: unknown;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: ListingOptions<Entry>,
  ) {
    host.addController(this);
    whenOnline(host, () => {
      if (this.error) this.#job.rename('');
    });
  }

  hostDisconnected(): void {
    if (this.isLoading) this.#job.rename('');
  }

  update({ items, tag, server, isNear }: ListSource): void {
    if (!this.host.isConnected) return;
    const lists = items == null && tag && isNear;
    const isOtherTag = this.#job.rename(lists ? JSON.stringify([tag, server, deliverySettings(this.host)]) : '');
    if (!isOtherTag && items === this.#items) return;
    this.#items = items;
    this.entries = Array.isArray(items) ? this.options.read(items.filter(Boolean), 'items') : [];
    this.isLoading = Boolean(lists);
    const isWrong = items != null && !Array.isArray(items);
    this.error =
      isWrong && new CldError('invalid-option', `items takes a list, or valid JSON${jsonFaultOf(`${items}`)}.`);
    if (lists) void this.#list(tag, server ? serverRoute(this.host, 'assets') : undefined, this.#job.signal);
  }

  async #list(tag: string, route: string | undefined, signal: AbortSignal): Promise<void> {
    try {
      const items = await this.#fetch(tag, route, signal);
      signal.throwIfAborted();
      this.entries = this.options.read(items, 'tag');
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
    }
    this.isLoading = false;
    this.host.requestUpdate();
  }

  async #fetch(tag: string, route: string | undefined, signal: AbortSignal): Promise<readonly GalleryItem[]> {
    const { host } = this;
    const { resourceType } = this.options;
    if (!route) return (await fetchTag({ ...deliverySettings(host), resourceType }, tag, signal)).items;
    const url = new URL(`${route}?${new URLSearchParams({ tag, resourceType })}`, host.baseURI);
    const items: GalleryItem[] = [];
    let cursor: string | undefined;
    do {
      const page = await fetchPage(url, cursor, { headers: serverHeaders(host), signal });
      items.push(...page.items);
      cursor = (page.items.length > 0 && page.nextCursor) || undefined;
    } while (cursor && items.length < mostListed);
    return items.slice(0, mostListed);
  }
}
