import type { ReactiveElement } from '@lit/reactive-element';
import type { FramingOptions } from '@cld-elements/core';

// Elements of one shape share a sheet.
const sheets = new Map<string, CSSStyleSheet>();
const mostSheets = 500;
/** Where each host's sheet is among those that it has adopted. */
const places = new WeakMap<ReactiveElement, number>();

function sheetFor(declarations: string): CSSStyleSheet {
  const known = sheets.get(declarations);
  if (known) return known;
  if (sheets.size > mostSheets) sheets.clear();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:host{${declarations}}`);
  sheets.set(declarations, sheet);
  return sheet;
}

/** Styles one element's `:host` without a `style` attribute, which hydration would see. The page's CSS still wins. */
export function setHostStyle(host: ReactiveElement, declarations: string): void {
  const sheet = sheetFor(declarations);
  const adopted = (host.renderRoot as ShadowRoot).adoptedStyleSheets;
  const place = places.get(host) ?? adopted.length;
  places.set(host, place);
  if (adopted[place] !== sheet) adopted[place] = sheet;
}

/** The declarations for an element's `width` and `height` attributes. */
export function sizeStyle({ width, height }: FramingOptions): string {
  if (width) return `width:${width}px;height:fit-content;flex:none;`;
  return height ? `height:${height}px;` : '';
}

/** An element's sides without a `100%`, which says nothing of the picture. */
export const pixelSides = ({ width, height }: FramingOptions): FramingOptions => ({
  width: `${width}` === '100%' ? undefined : width,
  height: `${height}` === '100%' ? undefined : height,
});

/** The declarations for a side of `100%`. */
export const fillStyle = ({ width, height }: FramingOptions): string =>
  (`${width}` === '100%' ? 'width:100%;' : '') + (`${height}` === '100%' ? 'height:100%;' : '');

/** Whether a crop mode leaves the picture whole inside its shape, so that the box must not crop it either. */
export const fitsInside = (crop?: string | null): boolean => crop === 'fit' || crop === 'limit';
