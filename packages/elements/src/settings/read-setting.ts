import { attributeName } from '../base/properties.js';
import { page, type Settings } from './page.js';

/** The element that this one is rendered in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Reads a setting from the element, then from the contexts around it, then from the page. */
export function readSetting(host: Element, name: keyof Settings): string | undefined {
  for (let node: (Element & Settings) | undefined = host; node; node = parentOf(node)) {
    if (node === host || node.localName === 'cld-context' || 'providesSettings' in node) {
      // A context that is not yet defined has only its attributes.
      const value = name in node ? node[name] : node.getAttribute(attributeName(name));
      if (value) return value;
    }
  }
  return page.settings[name] ?? undefined;
}
