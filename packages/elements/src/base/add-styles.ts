import type { CSSResult, ReactiveElement } from '@lit/reactive-element';

/** Gives an element the styles of a part that has loaded on demand, once: last, or at a place among its own. */
export function addStyles(host: ReactiveElement, styles: CSSResult, place = Infinity): void {
  const root = host.renderRoot as ShadowRoot;
  const sheet = styles.styleSheet as CSSStyleSheet;
  const sheets = [...root.adoptedStyleSheets];
  if (!sheets.includes(sheet)) root.adoptedStyleSheets = sheets.toSpliced(place, 0, sheet);
}
