import type { PropertyDeclaration, PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { CldError } from '@cld-elements/core';
import { trimmed, type Converter } from './converters.js';
import { emitError } from './events.js';

export interface PropertyOptions extends Omit<PropertyDeclaration, 'converter' | 'attribute'> {
  attribute?: string | false;
  /** By default, text is trimmed. */
  converter?: Converter;
}

/** What a class knows of a property. With `read`, a server understands a tag's attributes as the element will. */
export interface Declaration extends PropertyDeclaration {
  read?: Converter;
}

/**
 * Lit's `@property`, except that its converter also reads what is written to the property. Frameworks write `""`,
 * `"false"` or `"300"` to either, and both must mean the same.
 */
export function property({ converter = trimmed, ...options }: PropertyOptions = {}) {
  return (prototype: ReactiveElement, name: string, ownAccessors?: PropertyDescriptor): void => {
    const declaration: Declaration = { ...options, read: converter };
    (prototype.constructor as typeof ReactiveElement).createProperty(name, declaration);
    const { attribute = name } = options;
    if (!attribute) return;
    const accessors = ownAccessors ?? (Object.getOwnPropertyDescriptor(prototype, name) as PropertyDescriptor);
    const write = accessors.set;
    accessors.set = function (this: ReactiveElement, value: unknown) {
      const complain = (takes: string): void => {
        // HTML lets a flag have its own name for a value.
        if (value === attribute) return;
        const error = new CldError('invalid-option', `${attribute} takes ${takes}; not "${value}".`);
        // By then the element is in the page, and has its listeners.
        void this.updateComplete.then(() => emitError(this, error));
      };
      write?.call(this, converter(value, complain));
    };
    Object.defineProperty(prototype, name, accessors);
  };
}

/** Lit's `@state`: inner state, which has no attribute and causes an update. */
export const state = (): ReturnType<typeof property> => property({ state: true, attribute: false });

/** The attribute for a property: `publicId` gives `public-id`. */
export const attributeName = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Whether any of the changes is to a public property, and not to inner state. */
export function hasNewInput(host: ReactiveElement, changed: PropertyValues): boolean {
  const { elementProperties } = host.constructor as typeof ReactiveElement;
  return [...changed.keys()].some((name) => !elementProperties.get(name)?.state);
}

/** Some of an object's properties, as an object of their own. */
export function pick<Source, Name extends keyof Source>(source: Source, names: readonly Name[]): Pick<Source, Name> {
  const picked = {} as Pick<Source, Name>;
  for (const name of names) picked[name] = source[name];
  return picked;
}

/** A property of another element, or its attribute while that is not yet defined. */
export function peek(element: Element, name: string): unknown {
  const value = name in element ? Reflect.get(element, name) : element.getAttribute(attributeName(name));
  return value ?? undefined;
}
