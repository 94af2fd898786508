import type { CSSResult, ReactiveElement } from '@lit/reactive-element';

/** Gives an element the styles of a part that has loaded on demand: last, or at a place among its own. */
export function addStyles(host: ReactiveElement, styles: CSSResult, place = Infinity): void {
  const root = host.renderRoot as ShadowRoot;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets].toSpliced(place, 0, styles.styleSheet as CSSStyleSheet);
}
