import type { PlaceholderKind } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';
import { wordOrUrl } from '../base/converters.js';
import { property } from '../base/property.js';
import { shellRootOf } from '../base/shell.js';

type UrlFor = (kind: PlaceholderKind) => string | undefined;

export declare class PlaceholderBoxMembers {
  /** What shows while loading: `blur`, `pixelate`, `vectorize`, `predominant-color`, a colour, a data URL or `none`. */
  placeholder?: PlaceholderKind | (string & {}) | null;
  /** Shows the placeholder. One that needs a request stays a plain tint until `urlFor` is given. */
  protected showPlaceholder(urlFor?: UrlFor): void;
  /** Fades the placeholder out and removes it, so that it cannot show through a transparent picture. */
  protected hidePlaceholder(): void;
}

/** What a value of `placeholder` asks for. With neither field, the stylesheet's tint shows. */
function lookOf(value: string, urlFor?: UrlFor): { color?: string; url?: string } {
  if (!value) return {};
  if (value === 'none') return { color: 'transparent' };
  if (CSS.supports('color', value)) return { color: value };
  if (value.includes('/')) return { url: value };
  return { url: urlFor?.(value as PlaceholderKind) };
}

async function fadeOut(cover: HTMLElement): Promise<void> {
  cover.style.opacity = '0';
  await Promise.allSettled(cover.getAnimations().map(({ finished }) => finished));
  cover.remove();
}

/** The `placeholder` attribute and the box that shows it, for an element that decides by itself when, and from which URL. */
export function PlaceholderBox<Base extends Constructor>(base: Base): Base & Constructor<PlaceholderBoxMembers> {
  class BoxedElement extends base {
    @property({ converter: wordOrUrl }) placeholder?: PlaceholderKind | (string & {}) | null;

    #cover?: HTMLElement;

    protected showPlaceholder(urlFor?: UrlFor): void {
      const { color = '', url } = lookOf(this.placeholder || '', urlFor);
      // It would cover the picture that a server has sent.
      if (shellRootOf(this)) return;
      if (!this.#cover) {
        this.#cover = document.createElement('div');
        this.#cover.part = 'placeholder';
        this.renderRoot.append(this.#cover);
      }
      // Through the CSSOM, which a Content Security Policy allows. Browsers fetch backgrounds at low priority.
      const { style } = this.#cover;
      style.backgroundColor = color;
      style.backgroundImage = url ? `url(${JSON.stringify(url)})` : '';
      style.imageRendering = this.placeholder === 'pixelate' ? 'pixelated' : '';
    }

    protected hidePlaceholder(): void {
      if (this.#cover) void fadeOut(this.#cover);
      this.#cover = undefined;
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      const root = super.createRenderRoot();
      // A template owns all that follows it unless it is given an end, and would take the cover away with it.
      const { renderOptions } = this as { renderOptions?: { renderBefore?: Node | null } };
      if (renderOptions) renderOptions.renderBefore ??= root.appendChild(document.createComment(''));
      return root;
    }
  }
  return BoxedElement as unknown as Base & Constructor<PlaceholderBoxMembers>;
}
