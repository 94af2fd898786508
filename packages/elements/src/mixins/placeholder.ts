import type { PropertyValues } from '@lit/reactive-element';
import { planImage, type ImageOptions, type PlaceholderKind, type Plain } from '@cld-elements/core';
import type { Constructor } from '../base/constructor.js';
import { page } from '../base/page.js';
import { deliverySettings } from '../controllers/settings.js';
import { signedUrlNow } from '../controllers/signed-url.js';
import { PlaceholderBox, type PlaceholderBoxMembers } from './placeholder-box.js';

export declare class PlaceholderMembers extends PlaceholderBoxMembers {
  /** Override it to name the picture. Its placeholder then shows by itself, until `hidePlaceholder()` is called. */
  protected get placeholderAsset(): Plain<ImageOptions> | undefined;
}

/**
 * Gives a Lit element a `placeholder` attribute, and lays that placeholder over the element while it loads. With
 * `LazyLoad`, nothing is fetched until the element is near. It must be positioned, and include `placeholderStyles`.
 */
export function Placeholder<Base extends Constructor>(base: Base): Base & Constructor<PlaceholderMembers> {
  class PlaceholderElement extends PlaceholderBox<Constructor>(base) {
    /** The `placeholderAsset` that has loaded, as JSON. */
    #loadedAsset?: string;

    protected get placeholderAsset(): Plain<ImageOptions> | undefined {
      return undefined;
    }

    protected override hidePlaceholder(): void {
      this.#loadedAsset = JSON.stringify(this.placeholderAsset);
      super.hidePlaceholder();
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
      const url = planImage({ ...deliverySettings(this), ...asset }).placeholderUrl(kind);
      try {
        return signedUrlNow(this, url ?? '');
      } catch {
        // The tint stands in.
        return undefined;
      }
    }
  }
  return PlaceholderElement as unknown as Base & Constructor<PlaceholderMembers>;
}
