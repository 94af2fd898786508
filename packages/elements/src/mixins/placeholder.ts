import type { PlaceholderKind } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';

type UrlFor = (kind: PlaceholderKind) => string | undefined;

export declare class PlaceholderMembers {
  /** What shows while loading: `blur`, `pixelate`, `vectorize`, `predominant-color`, a colour, a data URL or `none`. */
  placeholder?: PlaceholderKind | (string & {}) | null;
  protected showPlaceholder(urlFor?: UrlFor): void;
  protected hidePlaceholder(): void;
}

/**
 * Gives a Lit element a `placeholder` attribute, and methods that lay it over the element and fade it out. The element
 * must be positioned, and include `placeholderStyles`.
 */
export function Placeholder<Base extends Constructor>(base: Base): Base & Constructor<PlaceholderMembers> {
  class PlaceholderElement extends base {
    static properties = { placeholder: {} };

    declare placeholder?: PlaceholderKind | (string & {}) | null;

    #cover?: HTMLElement;

    /**
     * Shows the placeholder. One that needs a request stays a plain tint until `urlFor` is given.
     * @internal
     */
    protected showPlaceholder(urlFor?: UrlFor): void {
      const value = this.placeholder || '';
      const color = value === 'none' ? '#0000' : value && CSS.supports('color', value) ? value : '';
      const url = color || !value ? '' : value.includes('/') ? value : urlFor?.(value as PlaceholderKind);
      if (!this.#cover) {
        this.#cover = this.renderRoot.appendChild(document.createElement('div'));
        this.#cover.part = 'placeholder';
      }
      // Through the CSSOM, which a Content Security Policy allows. Browsers fetch backgrounds at low priority.
      Object.assign(this.#cover.style, {
        backgroundColor: color,
        backgroundImage: url ? `url(${JSON.stringify(url)})` : '',
        imageRendering: value === 'pixelate' ? 'pixelated' : '',
      });
    }

    /**
     * Fades the placeholder out and removes it, so that it cannot show through a transparent picture.
     * @internal
     */
    protected hidePlaceholder(): void {
      const cover = this.#cover;
      if (!cover) return;
      this.#cover = undefined;
      cover.style.opacity = '0';
      void Promise.allSettled(cover.getAnimations().map(({ finished }) => finished)).then(() => cover.remove());
    }
  }
  return PlaceholderElement as unknown as Base & Constructor<PlaceholderMembers>;
}
