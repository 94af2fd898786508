const fields = ':read-write, select, input:not([type=range], [type=checkbox])';

/**
 * The key of a shortcut, with a letter as the Latin one in lower case. It is empty while the user types, with a modifier
 * other than Shift, and when something else uses or has handled the key.
 */
export function shortcutKey(event: KeyboardEvent): string {
  // Autofill sends a keydown with no key.
  const { key = '', code, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  const target = event.composedPath()[0] as Element;
  const movesSlider = target.matches('[type=range]') && /^(Arrow|Home|End|Page)/.test(key);
  if (target.matches(fields) || movesSlider || defaultPrevented || ctrlKey || metaKey || altKey) return '';
  // On a layout that is not Latin, the place of the key tells which letter is printed beside its own.
  const letter = /^\P{ASCII}/u.test(key) ? /^Key(.)/.exec(code)?.[1] : /^[A-Z]$/.exec(key)?.[0];
  return letter?.toLowerCase() ?? key;
}

/** The digit of a shortcut, also on layouts such as the French one, where typing a digit takes Shift. */
export function shortcutDigit(event: KeyboardEvent): number | undefined {
  const key = shortcutKey(event);
  const digit = /^\d$/.exec(key)?.[0] ?? (key && !event.shiftKey ? /^Digit(.)/.exec(event.code)?.[1] : undefined);
  return digit === undefined ? undefined : Number(digit);
}

/** For a `<dialog>`'s keydown. A modal of the page's own, native or not, would otherwise close with it. */
export function closeOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented) return;
  event.preventDefault();
  event.stopPropagation();
  (event.currentTarget as HTMLDialogElement).close();
}
