import type { Settings } from '@cld-elements/elements/page';
import { settingsIn } from '@cld-elements/elements/shells';
import type { Edit } from './edits.js';
import { attributesOf, type HtmlElement } from './html-tree.js';

/** A site may serve the files from anywhere, so the path or a setting has to tell. */
export function isOwnScript(element: HtmlElement): boolean {
  if (element.tagName !== 'script') return false;
  const { type, src, 'data-cloud-name': cloudName, 'data-delivery-base': deliveryBase } = attributesOf(element);
  if (type?.toLowerCase() !== 'module' || !src) return false;
  return /\bcld\b/.test(src) || Boolean(cloudName || deliveryBase);
}

/** The settings in a script tag's `data-*` attributes, and for the rest those that are given. */
export function scriptSettings(given: Settings, script: HtmlElement): Settings {
  const data = script.attrs.filter(({ name }) => name.startsWith('data-'));
  const attributes = Object.fromEntries(data.map(({ name, value }) => [name.slice('data-'.length), value]));
  return settingsIn({ attributes }, given);
}

/** Has the browser fetch a script after the page's main picture, unless the page has chosen a priority for it. */
export function lowerPriority(script: HtmlElement): Edit[] {
  const { sourceCodeLocation } = script;
  if (!sourceCodeLocation || 'fetchpriority' in attributesOf(script)) return [];
  const start = sourceCodeLocation.startOffset + '<script'.length;
  return [{ start, end: start, text: ' fetchpriority="low"' }];
}
