import type { AssetOptions, CldError, Plain, Syntax } from '@cld-elements/core';
import type { CldImage } from './image.js';
import { AssetElement } from '../../base/asset-element.js';
import { create } from '../../base/create.js';
import { declareProperties, text } from '../../base/properties.js';

/** An element that applies a recipe to its asset, and leaves the loading to a `<cld-image>`. */
export class PictureElement extends AssetElement {
  static {
    declareProperties(this, { alt: text, loading: text });
  }

  /** What the picture shows, for those who cannot see it. */
  declare alt?: string | null;
  /** `lazy`, the default, or `eager`. */
  declare loading?: 'lazy' | 'eager' | null;

  /**
   * The picture inside takes `server` and `headers` from this element.
   * @internal
   */
  readonly providesSettings = true;

  /** @internal */
  protected readonly image: CldImage = create('cld-image', { part: 'image' });

  constructor() {
    super();
    // Its state becomes this element's, before anyone outside hears of it.
    this.image.addEventListener('cld-load', () => (this.requestUpdate(), this.performUpdate()));
    this.image.addEventListener('cld-error', (event) => (event.stopPropagation(), this.requestUpdate()));
    // No event tells of `loading` or `processing`.
    let followed = this.image.state;
    this.image.addController({
      hostUpdated: () => {
        if (followed !== this.image.state) this.requestUpdate();
        followed = this.image.state;
      },
    });
  }

  /** @internal */
  protected pictureOptions(): Plain<AssetOptions> | undefined {
    return this.assetOptions({}, () => import('../transformation/on-demand.js'));
  }

  /**
   * Shows the asset with further steps, or with no options shows nothing.
   * @internal
   */
  protected showPicture(options?: Plain<AssetOptions>, steps?: Syntax, more?: Partial<CldImage>): void {
    const { cloudName, deliveryBase, publicId, src, asset, version, type, suffix, token, transformation } =
      options ?? {};
    Object.assign(this.image, {
      ...{ cloudName, deliveryBase, publicId, src, asset, version, type, suffix, token },
      transformation: [transformation, steps].flat(9).filter(Boolean).join('/'),
      ...{ alt: this.alt, loading: this.loading, ...more },
    });
    this.image.requestUpdate();
  }

  /** @internal */
  protected followPicture(problem?: CldError): void {
    const error = problem ?? this.image.error;
    if (error) this.fail(error);
    else this.setState(this.image.state);
  }
}
