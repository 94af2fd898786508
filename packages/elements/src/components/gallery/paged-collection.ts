import type { GalleryPage } from '@cld-elements/core';
import type { Collection, Member } from './collection.js';

/** A loader whose answer has been read and found to be a page. */
type CheckedLoader = (cursor: string | undefined, signal: AbortSignal) => Promise<GalleryPage>;

/** Items that come page by page. */
export class PagedCollection implements Collection {
  members: readonly Member[] = [];
  complete = false;
  error?: unknown;

  #cursor?: string;
  readonly #seenCursors = new Set<string>();
  #pending?: { done: Promise<void>; request: AbortController };

  constructor(
    private readonly loader: CheckedLoader,
    private readonly onChange: () => void,
  ) {}

  /** Loads the next page, unless one is on its way or the last one failed. */
  more(): Promise<void> | undefined {
    if (!this.complete && !this.error && !this.#pending) {
      const request = new AbortController();
      this.#pending = { request, done: this.#load(request.signal) };
    }
    return this.#pending?.done;
  }

  cancel(): void {
    this.#pending?.request.abort();
    this.#pending = undefined;
  }

  async #load(signal: AbortSignal): Promise<void> {
    try {
      const page = await this.loader(this.#cursor, signal);
      if (signal.aborted) return;
      this.#add(page);
    } catch (error) {
      if (signal.aborted) return;
      this.error = error;
    }
    this.#pending = undefined;
    this.onChange();
  }

  #add({ items, nextCursor }: GalleryPage): void {
    this.members = [...this.members, ...items];
    // A cursor that comes round again would page for ever.
    this.complete = !nextCursor || this.#seenCursors.has(nextCursor);
    if (!nextCursor) return;
    this.#cursor = nextCursor;
    this.#seenCursors.add(nextCursor);
  }
}
