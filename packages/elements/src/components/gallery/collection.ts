import type { GalleryItem, GalleryPage } from '@cld-elements/core';

export type PageLoader = (
  cursor: string | undefined,
  signal: AbortSignal,
) => Promise<GalleryPage | readonly GalleryItem[]>;

/** An item, or a child element that stands for one. */
export type Member = GalleryItem | Element;

/** A loader whose answer has been read and found to be a page. */
export type CheckedLoader = (cursor: string | undefined, signal: AbortSignal) => Promise<GalleryPage>;

/** The items so far, and the way to more. */
export class Collection {
  error?: unknown;

  #cursor?: string;
  readonly #seenCursors = new Set<string>();
  #pending?: { done: Promise<void>; request: AbortController };

  constructor(
    public members: readonly Member[],
    private readonly onChange: () => void,
    /** Dropped after the last page. */
    private loader?: CheckedLoader,
  ) {}

  get complete(): boolean {
    return !this.loader;
  }

  /** Loads the next page, unless one is on its way or the last one failed. */
  more(): Promise<void> | undefined {
    if (this.loader && !this.error && !this.#pending) {
      const request = new AbortController();
      this.#pending = { request, done: this.#load(this.loader, request.signal) };
    }
    return this.#pending?.done;
  }

  cancel(): void {
    this.#pending?.request.abort();
    this.#pending = undefined;
  }

  async #load(loader: CheckedLoader, signal: AbortSignal): Promise<void> {
    try {
      const page = await loader(this.#cursor, signal);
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
    if (!nextCursor || this.#seenCursors.has(nextCursor)) {
      this.loader = undefined;
      return;
    }
    this.#cursor = nextCursor;
    this.#seenCursors.add(nextCursor);
  }
}
