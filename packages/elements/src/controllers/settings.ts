import { attributeName } from '../base/properties.js';
import { page, type Settings } from '../base/page.js';

/** The element that this one is rendered in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** A context that is not yet defined has only its attributes. */
function ownSetting(node: Element & Settings, name: keyof Settings): unknown {
  if (name in node) return node[name];
  return name === 'headers' ? undefined : node.getAttribute(attributeName(name));
}

/** The element itself, or the nearest context around it, that has a setting. Nothing means the page. */
export function providerOf(host: Element, name: keyof Settings): Element | undefined {
  for (let node: Element | undefined = host; node; node = parentOf(node)) {
    const provides = node === host || node.localName === 'cld-context' || 'providesSettings' in node;
    if (provides && ownSetting(node, name)) return node;
  }
  return undefined;
}

/** Reads a setting from the element, then from the contexts around it, then from the page. */
export function readSetting<Name extends keyof Settings>(
  host: Element,
  name: Name,
): NonNullable<Settings[Name]> | undefined {
  const provider = providerOf(host, name);
  const value = provider ? (ownSetting(provider, name) as Settings[Name]) : page.settings[name];
  return value ?? undefined;
}
