import type { GalleryItem, GalleryPage } from '@cld-elements/core';

export type PageLoader = (
  cursor: string | undefined,
  signal: AbortSignal,
) => Promise<GalleryPage | readonly GalleryItem[]>;

/** An item, or a child element that stands for one. */
export type Member = GalleryItem | Element;

/** The items so far, and for a list that comes page by page the way to more. */
export interface Collection {
  readonly members: readonly Member[];
  /** Whether the last page has come. */
  readonly complete: boolean;
  error?: unknown;
  more?(): Promise<void> | undefined;
  cancel?(): void;
}
