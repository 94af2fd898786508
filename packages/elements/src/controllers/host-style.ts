import type { ReactiveElement } from '@lit/reactive-element';

// Elements of one shape share a sheet.
const sheets = new Map<string, CSSStyleSheet>();
const places = new WeakMap<ReactiveElement, number>();

/** Styles one element's `:host` without a `style` attribute, which hydration would see. The page's CSS still wins. */
export function setHostStyle(host: ReactiveElement, declarations: string): void {
  let sheet = sheets.get(declarations);
  if (!sheet) {
    if (sheets.size > 500) sheets.clear();
    sheets.set(declarations, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`:host{${declarations}}`);
  }
  const adopted = (host.renderRoot as ShadowRoot).adoptedStyleSheets;
  const place = places.get(host) ?? adopted.length;
  places.set(host, place);
  if (adopted[place] !== sheet) adopted[place] = sheet;
}
