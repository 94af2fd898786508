import { loadCode } from '@cld-elements/core';
import { refreshAll, stringsFor } from '../base/page.js';
import type { Language } from './languages.js';

const shipped: Record<Language, () => Promise<{ default: Record<string, string> }>> = {
  ar: () => import('./generated/ar.js'),
  de: () => import('./generated/de.js'),
  es: () => import('./generated/es.js'),
  fr: () => import('./generated/fr.js'),
  ja: () => import('./generated/ja.js'),
};

const filled = new WeakSet<object>();

/** Puts a language's shipped strings beneath the page's own, once, and updates the page. */
export async function loadTranslation(language: string): Promise<void> {
  if (!Object.hasOwn(shipped, language)) return;
  const table = stringsFor(language);
  if (filled.has(table)) return;
  filled.add(table);
  await fill(language, table);
}

async function fill(language: string, table: Record<string, string>): Promise<void> {
  try {
    const translation = await loadCode(language, shipped[language as Language]);
    Object.assign(table, { ...translation.default, ...table });
    refreshAll();
  } catch {
    // Without its file, the page stays in English until the network returns.
    addEventListener('online', () => fill(language, table), { once: true });
  }
}
