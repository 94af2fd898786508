import type { GalleryItem, GalleryPage } from '@cld-elements/core';

export type PageLoader = (
  cursor: string | undefined,
  signal: AbortSignal,
) => Promise<GalleryPage | readonly GalleryItem[]>;

/** An item, or a child element that stands for one. */
export type Member = GalleryItem | Element;

/** The items so far, and the way to more. */
export class Collection {
  error?: unknown;

  #cursor?: string;
  #seen = new Set<unknown>();
  #pending?: [Promise<void>, AbortController];

  constructor(
    public members: readonly Member[],
    private readonly onChange: () => void,
    /** Dropped after the last page. */
    private loader?: (cursor: string | undefined, signal: AbortSignal) => Promise<GalleryPage>,
  ) {}

  get complete(): boolean {
    return !this.loader;
  }

  /** Loads the next page, unless one is on its way or the last one failed. */
  more(): Promise<void> | undefined {
    const { loader } = this;
    if (!loader || this.error || this.#pending) return this.#pending?.[0];
    const stop = new AbortController();
    const settle = (apply: () => void): void => {
      if (stop.signal.aborted) return;
      this.#pending = undefined;
      apply();
      this.onChange();
    };
    const loading = loader(this.#cursor, stop.signal).then(
      ({ items, nextCursor }) =>
        settle(() => {
          this.members = [...this.members, ...items];
          // A cursor that comes round again would page for ever.
          if (!nextCursor || this.#seen.has(nextCursor)) this.loader = undefined;
          this.#seen.add((this.#cursor = nextCursor ?? undefined));
        }),
      (error: unknown) => settle(() => (this.error = error)),
    );
    this.#pending = [loading, stop];
    return loading;
  }

  cancel(): void {
    this.#pending?.[1].abort();
    this.#pending = undefined;
  }
}
