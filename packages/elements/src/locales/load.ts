import type { Page } from '../settings/page.js';
import type { Strings } from './english.js';

const shipped = new Map<string | undefined, () => Promise<{ default: Strings }>>([
  ['ar', () => import('./ar.js')],
  ['de', () => import('./de.js')],
  ['es', () => import('./es.js')],
  ['fr', () => import('./fr.js')],
  ['ja', () => import('./ja.js')],
]);

const filled = new WeakSet<object>();

/**
 * Puts a shipped translation beneath the page's own strings, and updates the page. It takes the page as an argument,
 * since importing it would make bundlers split the code that loads at first.
 */
export async function load(page: Page, language?: string): Promise<void> {
  const loader = shipped.get(language);
  if (!loader) return;
  const table = ((page.strings ??= {})[`${language}`] ??= {});
  if (filled.has(table)) return;
  filled.add(table);
  // Without its file, the page stays in English.
  const module = await loader().catch(() => undefined);
  Object.assign(table, { ...module?.default, ...table });
  page.elements.forEach((element) => element.requestUpdate());
}
