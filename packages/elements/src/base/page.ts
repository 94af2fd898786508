import type { HeaderSource } from '@cld-elements/core';

/** What can be set on an element, on a `<cld-context>`, or for the whole page. */
export interface Settings {
  /** The Cloudinary product environment. */
  cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  deliveryBase?: string | null;
  /** All that stands before `/v1_1/`. */
  apiBase?: string | null;
  /** The preset for uploads. */
  uploadPreset?: string | null;
  /** The base URL of the server package's routes. */
  server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  headers?: HeaderSource | null;
}

/** Replacement strings, by language tag and then by key. */
export type Translations = Record<string, Record<string, string>>;

export interface Page {
  settings: Settings;
  strings?: Translations;
  /** The elements that are connected now. */
  elements: Set<{ requestUpdate(): void }>;
}

/** The page-wide state. It hangs on the global object so that two copies of the library share it. */
export const page: Page = ((globalThis as unknown as Record<symbol, Page | undefined>)[Symbol.for('cld-elements')] ??= {
  settings: {},
  elements: new Set(),
});

/** Has every element read its settings and strings again. */
export function refreshAll(): void {
  for (const element of page.elements) element.requestUpdate();
}
