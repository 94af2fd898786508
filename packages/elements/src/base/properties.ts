import type { PropertyDeclaration } from '@lit/reactive-element';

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
