import type { PropertyValues } from '@lit/reactive-element';
import { planImage, type ImageOptions, type PlaceholderKind, type Plain } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';
import { wordOrUrl } from '../base/converters.js';
import { page } from '../base/page.js';
import { property } from '../base/property.js';
import { deliverySettings } from '../controllers/settings.js';

type UrlFor = (kind: PlaceholderKind) => string | undefined;

export declare class PlaceholderMembers {
  /** What shows while loading: `blur`, `pixelate`, `vectorize`, `predominant-color`, a colour, a data URL or `none`. */
  placeholder?: PlaceholderKind | (string & {}) | null;
  /** Override it to name the picture. Its placeholder then shows by itself, until `hidePlaceholder()` is called. */
  protected get placeholderAsset(): Plain<ImageOptions> | undefined;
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

/**
 * Gives a Lit element a `placeholder` attribute, and lays that placeholder over the element while it loads. With
 * `LazyLoad`, nothing is fetched until the element is near. It must be positioned, and include `placeholderStyles`.
 */
export function Placeholder<Base extends Constructor>(base: Base): Base & Constructor<PlaceholderMembers> {
  class PlaceholderElement extends base {
    @property({ converter: wordOrUrl }) placeholder?: PlaceholderKind | (string & {}) | null;

    #cover?: HTMLElement;
    /** The `placeholderAsset` that has loaded, as JSON. */
    #loadedAsset?: string;

    protected get placeholderAsset(): Plain<ImageOptions> | undefined {
      return undefined;
    }

    protected showPlaceholder(urlFor?: UrlFor): void {
      const { color = '', url } = lookOf(this.placeholder || '', urlFor);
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
      this.#loadedAsset = JSON.stringify(this.placeholderAsset);
      if (this.#cover) void fadeOut(this.#cover);
      this.#cover = undefined;
    }

    override connectedCallback(): void {
      super.connectedCallback();
      // So that it hears of a change of settings.
      page.elements.add(this);
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      page.elements.delete(this);
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      const root = super.createRenderRoot();
      // A template owns all that follows it unless it is given an end, and would take the cover away with it.
      const { renderOptions } = this as { renderOptions?: { renderBefore?: Node | null } };
      if (renderOptions) renderOptions.renderBefore ??= root.appendChild(document.createComment(''));
      return root;
    }

    protected override update(changed: PropertyValues): void {
      super.update(changed);
      const asset = this.placeholderAsset;
      if (asset && JSON.stringify(asset) !== this.#loadedAsset) {
        this.showPlaceholder((kind) => this.#urlOf(asset, kind));
      }
    }

    #urlOf(asset: Plain<ImageOptions>, kind: PlaceholderKind): string | undefined {
      const { near = true } = this as { near?: boolean };
      const isNamed = asset.publicId || asset.src || asset.asset;
      if (!near || !isNamed) return undefined;
      return planImage({ ...deliverySettings(this), ...asset }).placeholderUrl(kind);
    }
  }
  return PlaceholderElement as unknown as Base & Constructor<PlaceholderMembers>;
}
