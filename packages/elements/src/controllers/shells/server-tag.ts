import type { ReactiveElement } from '@lit/reactive-element';
import { keyword } from '../../base/converters.js';
import { textSettings, type Settings } from '../../base/page.js';
import { attributeName, type Declaration } from '../../base/property.js';
import { settingValue } from '../settings.js';

/** A node as a server sees it, in HTML or in a framework's tree. */
export interface ServerTag {
  /** Also `#text` for words, and `#unknown` for a component that may render anything. */
  tagName: string;
  attributes?: Record<string, string | undefined>;
  /** By name. They beat the attributes. */
  properties?: Record<string, unknown>;
  children: ServerTag[];
}

/** What a tag has from the page around it. */
export interface Surroundings {
  settings: Settings;
  /** Signs delivery URLs, for an account with strict transformations. */
  sign?: (payload: string) => string;
  /** The class of a step. It is handed in, so that an app with no steps does not bundle it. */
  stepElement?: typeof ReactiveElement;
}

const ignoreComplaint = (): void => {};

/** The properties that an element will have, once it has upgraded a tag. It is left to report those that are wrong. */
export function propertiesOf<Host extends ReactiveElement>(
  element: typeof ReactiveElement & (new () => Host),
  { attributes = {}, properties = {} }: ServerTag,
): Host {
  const values: Record<PropertyKey, unknown> = {};
  for (const [name, declaration] of declarationsOf(element)) {
    const { attribute = name, read } = declaration;
    const value = properties[name] ?? (attribute ? attributes[`${attribute}`] : undefined);
    if (value != null) values[name] = read ? read(value, ignoreComplaint) : value;
  }
  return values as Host;
}

function declarationsOf(element: typeof ReactiveElement): Map<string, Declaration> {
  // Lit gathers them when it is first asked for the attributes.
  void element.observedAttributes;
  return element.elementProperties as Map<string, Declaration>;
}

const settingAttributes = textSettings.map((name) => [name, attributeName(name)] as const);

/** A tag's own settings, and for the rest those from around it. */
export function settingsIn(
  { attributes = {}, properties = {} }: Omit<ServerTag, 'tagName' | 'children'>,
  outer: Settings,
): Settings {
  const settings: Record<string, unknown> = {};
  for (const [name, attribute] of settingAttributes) {
    const own = settingValue(name, properties[name] ?? attributes[attribute]);
    settings[name] = (name === 'quality' ? keyword(own) : own) ?? settingValue(name, outer[name]);
  }
  return settings;
}
