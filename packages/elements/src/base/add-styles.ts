import type { CSSResult, ReactiveElement } from '@lit/reactive-element';

/** Gives an element the styles of a part that has loaded on demand. */
export function addStyles(host: ReactiveElement, styles: CSSResult): void {
  const root = host.renderRoot as ShadowRoot;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet as CSSStyleSheet];
}
