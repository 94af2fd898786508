import type { PropertyValues } from '@lit/reactive-element';
import { trimmed } from '../base/converters.js';
import { page, refreshWithin, type Settings } from '../base/page.js';
import { peek } from '../base/property.js';
import { closest, hasRole } from '../base/tree.js';

const settingNames = ['cloudName', 'deliveryBase', 'apiBase', 'uploadPreset', 'server', 'headers'];

/** Headers are no attribute, so a context that is not yet defined has none. */
const ownSetting = (node: Element, name: keyof Settings): unknown =>
  name === 'headers' ? Reflect.get(node, name) : peek(node, name);

/** The element itself, or the nearest context around it, that has a setting. Nothing means the page. */
export const providerOf = (host: Element, name: keyof Settings): Element | undefined =>
  closest(host, (node) => (node === host || hasRole(node, 'providesSettings')) && Boolean(ownSetting(node, name)));

/** Reads a setting from the element, then from the contexts around it, then from the page. */
export function readSetting<Name extends keyof Settings>(
  host: Element,
  name: Name,
): NonNullable<Settings[Name]> | undefined {
  const provider = providerOf(host, name);
  const value = trimmed(provider ? ownSetting(provider, name) : page.settings[name]) as Settings[Name];
  return value ?? undefined;
}

export interface DeliverySettings {
  cloudName?: string;
  deliveryBase?: string;
}

/** The two settings that every delivery URL needs. */
export const deliverySettings = (host: Element): DeliverySettings => ({
  cloudName: readSetting(host, 'cloudName'),
  deliveryBase: readSetting(host, 'deliveryBase'),
});

/** For an element that provides settings: when one has changed, updates the elements inside it. */
export function shareSettings(provider: Element, changed: PropertyValues): void {
  if (settingNames.some((name) => changed.has(name))) refreshWithin(provider);
}
