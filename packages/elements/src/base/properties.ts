import type { PropertyDeclaration, ReactiveElement } from '@lit/reactive-element';

/** A Lit declaration whose `coerce` runs on every write, so that an attribute and a property mean the same. */
export interface Declaration extends PropertyDeclaration {
  coerce?: (value: unknown) => unknown;
}

/** An attribute that is kept as given. */
export const text: Declaration = {};

/** A numeric attribute. What is no number is kept, so that an error can quote it. */
export const number: Declaration = {
  coerce: (value) => (value == null || value === '' ? undefined : isNaN(+value) ? value : +value),
};

/** A boolean attribute. `""` is true, and `"false"` is false, since React 18 writes it. */
export const flag: Declaration = { coerce: (value) => value === '' || (!!value && value !== 'false') };

/** A property with no attribute. */
export const object: Declaration = { attribute: false };

/** The attribute for a property: `publicId` gives `public-id`. */
export const attributeName = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The values that an element has for a set of declarations. */
export function valuesOf<Values>(element: object, declarations: Record<string, Declaration>): Values {
  const values: Record<string, unknown> = {};
  for (const name in declarations) values[name] = element[name as keyof object];
  return values as Values;
}

/** Declares reactive properties with kebab-case attributes. Call it in a class's `static` block. */
export function declareProperties(element: typeof ReactiveElement, declarations: Record<string, Declaration>): void {
  for (const [name, { coerce, ...options }] of Object.entries(declarations)) {
    element.createProperty(name, { attribute: attributeName(name), ...options });
    if (!coerce) continue;
    const { set } = Object.getOwnPropertyDescriptor(element.prototype, name) as PropertyDescriptor;
    Object.defineProperty(element.prototype, name, {
      set(value: unknown) {
        set?.call(this, coerce(value));
      },
    });
  }
}
