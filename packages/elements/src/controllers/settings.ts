import type { PropertyValues } from '@lit/reactive-element';
import type { SiteOptions } from '@cld-elements/core';
import { inheritedFlag, trimmed } from '../base/converters.js';
import { page, refreshWithin, textSettings, type Settings } from '../base/page.js';
import { peek } from '../base/property.js';
import { hasRole, parentOf } from '../base/tree.js';

type Name = keyof Settings;
type Value<Setting extends Name> = NonNullable<Settings[Setting]> | undefined;

/** A setting as its source gives it, or nothing where it leaves that to the next. */
export const settingValue = (name: Name, given: unknown): unknown =>
  name === 'signed' ? inheritedFlag(given, () => undefined) : trimmed(given || undefined);

/** Headers are no attribute, so a context that is not yet defined has none. */
const ownSetting = (node: Element, name: Name): unknown =>
  settingValue(name, name === 'headers' ? Reflect.get(node, name) : peek(node, name));

/** The element itself, and then the contexts around it. */
function providersOf(host: Element): Element[] {
  const providers = [host];
  for (let node = parentOf(host); node; node = parentOf(node)) {
    if (hasRole(node, 'providesSettings')) providers.push(node);
  }
  return providers;
}

const firstWith = (providers: Element[], name: Name): Element | undefined =>
  providers.find((node) => ownSetting(node, name) !== undefined);

function readFrom<Setting extends Name>(providers: Element[], name: Setting): Value<Setting> {
  const provider = firstWith(providers, name);
  return (provider ? ownSetting(provider, name) : settingValue(name, page.settings[name])) as Value<Setting>;
}

/** The element itself, or the nearest context around it, that has a setting. Nothing means the page. */
export const providerOf = (host: Element, name: Name): Element | undefined => firstWith(providersOf(host), name);

/** Reads a setting from the element, then from the contexts around it, then from the page. */
export const readSetting = <Setting extends Name>(host: Element, name: Setting): Value<Setting> =>
  readFrom(providersOf(host), name);

export interface DeliverySettings extends SiteOptions {
  cloudName?: string;
  deliveryBase?: string;
  signed?: boolean;
}

/** The settings that go into every delivery URL. A video's own `quality` is not for its poster, and so no setting. */
export function deliverySettings(host: Element): DeliverySettings {
  const providers = providersOf(host);
  return {
    cloudName: readFrom(providers, 'cloudName'),
    deliveryBase: readFrom(providers, 'deliveryBase'),
    imageWidths: readFrom(providers, 'imageWidths'),
    videoWidths: readFrom(providers, 'videoWidths'),
    defaultQuality: readFrom(providers.slice(hasRole(host, 'playsVideo') ? 1 : 0), 'quality'),
    signed: readFrom(providers, 'signed'),
  };
}

/** For an element that provides settings: when one has changed, updates the elements inside it. */
export function shareSettings(provider: Element, changed: PropertyValues): void {
  if (changed.has('headers') || textSettings.some((name) => changed.has(name))) refreshWithin(provider);
}
