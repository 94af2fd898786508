import { loadTranslation } from '../locales/load.js';
import { page } from '../base/page.js';
import { refreshAll } from '../base/page.js';
import { parentOf } from './settings.js';

let languageWatcher: MutationObserver | undefined;

/** The language of an element, through shadow roots. From now on, a change of `lang` above it updates the page. */
export function languageOf(host: Element): string {
  languageWatcher ??= new MutationObserver(refreshAll);
  let language: string | null = null;
  for (let node: Element | undefined = host; node; node = parentOf(node)) {
    language ||= node.getAttribute('lang');
    if (!node.parentElement && node.parentNode) {
      languageWatcher.observe(node.parentNode, { subtree: true, attributeFilter: ['lang'] });
    }
  }
  try {
    return Intl.getCanonicalLocales(language?.replace('_', '-') || 'en')[0] ?? 'en';
  } catch {
    // Intl would throw on a malformed tag wherever it is used.
    return 'en';
  }
}

/** Gives the string for a key, with `{name}` replaced from `values`. */
export type Translate<Strings> = (key: keyof Strings & string, values?: Record<string, string | number>) => string;

/** Looks strings up in a language (`pt-BR`, then `pt`), and else in the English table, also until a shipped one has loaded. */
export function translator<Strings extends Record<string, string>>(
  language: string,
  english: Strings,
): Translate<Strings> {
  const tags = language.toLowerCase().split('-');
  if (tags[0] !== 'en') void loadTranslation(tags[0] ?? '');
  const tables = tags.map((_, index) => page.strings?.[tags.slice(0, tags.length - index).join('-')]);
  return (key, values) =>
    (tables.find((table) => table?.[key] != null)?.[key] ?? english[key] ?? key).replace(
      /\{(\w+)\}/g,
      (match, name: string) => values?.[name]?.toLocaleString(language) ?? match,
    );
}
