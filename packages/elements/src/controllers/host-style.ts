import type { ReactiveElement } from '@lit/reactive-element';

// Elements of one shape share a sheet.
const sheets = new Map<string, CSSStyleSheet>();
const adopted = new WeakMap<ReactiveElement, CSSStyleSheet>();

/** Styles one element's `:host` without a `style` attribute, which hydration would see. The page's CSS still wins. */
export function setHostStyle(host: ReactiveElement, declarations: string): void {
  let sheet = sheets.get(declarations);
  if (!sheet) {
    if (sheets.size > 500) sheets.clear();
    sheets.set(declarations, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`:host{${declarations}}`);
  }
  const [root, before] = [host.renderRoot as ShadowRoot, adopted.get(host)];
  if (sheet === before) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((other) => other !== before), sheet];
  adopted.set(host, sheet);
}
