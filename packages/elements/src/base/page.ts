import type { ReactiveElement } from '@lit/reactive-element';
import type { HeaderSource, Widths } from '@cld-elements/core';
import { closest } from './tree.js';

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
  /** The widths to choose from for a picture that has no `widths` of its own. */
  imageWidths?: Widths | null;
  /** The same for a video. */
  videoWidths?: Widths | null;
  /** The quality where neither an element nor its steps name one. */
  quality?: string | number | null;
  /** Has `server` sign every URL, for an account with strict transformations. */
  signed?: boolean | null;
}

/** The settings that can be written as text, in an attribute. */
export const textSettings = [
  'cloudName',
  'deliveryBase',
  'apiBase',
  'uploadPreset',
  'server',
  'imageWidths',
  'videoWidths',
  'quality',
  'signed',
] as const;

/** Replacement strings, by language tag and then by key. */
export type Translations = Record<string, Record<string, string>>;

export interface Page {
  settings: Settings;
  strings?: Translations;
  /** The elements that are connected now. */
  elements: Set<ReactiveElement>;
}

const key = Symbol.for('cld-elements');
const shared = globalThis as { [key]?: Page };
shared[key] ??= { settings: {}, elements: new Set() };

/** The page-wide state. It hangs on the global object so that two copies of the library share it. */
export const page: Page = shared[key];

/** The page's own strings for a language, to be added to. */
export function stringsFor(language: string): Record<string, string> {
  page.strings ??= {};
  page.strings[language] ??= {};
  return page.strings[language];
}

/** Has every element read its settings and strings again. */
export function refreshAll(): void {
  for (const element of page.elements) element.requestUpdate();
}

const changedRoots = new Set<Element>();

function refreshChangedRoots(): void {
  for (const element of page.elements) {
    // Upwards, since a closed shadow root cannot be entered from above.
    if (closest(element, (node) => changedRoots.has(node))) element.requestUpdate();
  }
  changedRoots.clear();
}

/** Has an element and those inside it read their settings and strings again. Many calls in a row cost one pass. */
export function refreshWithin(root: Element): void {
  if (changedRoots.size === 0) queueMicrotask(refreshChangedRoots);
  changedRoots.add(root);
}
