import { nothing } from 'lit';
import { directive, Directive, type ElementPart } from 'lit/directive.js';

type Declarations = Record<string, string | number | undefined>;

class StyleDirective extends Directive {
  #element?: HTMLElement;

  override update({ element }: ElementPart, [declarations]: [Declarations]): typeof nothing {
    this.#element = element as HTMLElement;
    return this.render(declarations);
  }

  render(declarations: Declarations): typeof nothing {
    for (const [name, value] of Object.entries(declarations)) this.#element?.style.setProperty(name, `${value ?? ''}`);
    return nothing;
  }
}

/**
 * Styles the element that it stands in: `<div ${style({ width })}>`. Lit's `styleMap` writes a `style` attribute, which
 * a strict Content Security Policy refuses.
 */
export const style = directive(StyleDirective);
