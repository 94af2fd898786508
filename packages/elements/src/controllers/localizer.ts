import { page, refreshWithin } from '../base/page.js';
import { parentOf } from '../base/tree.js';
import { loadTranslation } from '../locales/load.js';

let languageWatcher: MutationObserver | undefined;

function onLanguageChange(records: MutationRecord[]): void {
  for (const { target } of records) refreshWithin(target as Element);
}

/** The language of an element, through shadow roots. From now on, a change of `lang` above it updates it. */
function languageOf(host: Element): string {
  languageWatcher ??= new MutationObserver(onLanguageChange);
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

/** Something to say, kept untranslated so that it follows a change of language. */
export interface Message<Strings> {
  key: keyof Strings & string;
  values?: Record<string, string | number>;
  /** The failure that its `{reason}` is about. */
  cause?: unknown;
}

export interface Translate<Strings> {
  /** Gives the string for a key, with `{name}` replaced from `values`. */
  (key: keyof Strings & string, values?: Record<string, string | number>): string;
  /** The language's tag, for `Intl`. */
  readonly language: string;
}

/**
 * Looks strings up in the language that an element has now: `pt-BR`, then `pt`, and else the English table, which also
 * serves until a shipped one has loaded.
 */
export function translator<Strings extends Record<string, string>>(
  host: Element,
  english: Strings,
): Translate<Strings> {
  const language = languageOf(host);
  const tags = language.toLowerCase().split('-');
  if (tags[0] !== 'en') void loadTranslation(tags[0] ?? '');
  const tables = tags.map((_, index) => page.strings?.[tags.slice(0, tags.length - index).join('-')]);

  function translate(key: string, values?: Record<string, string | number>): string {
    const text = tables.find((table) => table?.[key] != null)?.[key] ?? english[key] ?? key;
    return text.replace(/\{(\w+)\}/g, (match, name: string) => values?.[name]?.toLocaleString(language) ?? match);
  }
  return Object.assign(translate, { language });
}
