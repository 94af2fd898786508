import type { PropertyValues } from 'lit';
import type { AssetRecord, HeaderSource, Steps, UrlGenAsset } from '@cld-elements/core';
import { CldElement } from './cld-element.js';
import { inheritedFlag, keyword } from './converters.js';
import { property } from './property.js';
import { removeShell } from './remove-shell.js';

/** The properties that name one Cloudinary asset. `AssetSource` reads them. */
export class AssetElement extends CldElement {
  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** The base URL of the server package's routes. It signs the URLs of an `authenticated` asset. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;
  /** The asset's public ID, as literal text and without a file extension. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** A Cloudinary URL, or any other URL to deliver through `fetch`. It beats `public-id`. */
  @property() src?: string | null;
  /** An Upload or Admin API result, or a url-gen asset. It beats `src`. */
  @property({ attribute: false }) asset?: AssetRecord | UrlGenAsset | null;
  /** The version that goes with `public-id`. */
  @property() version?: string | number | null;
  /** The delivery type that goes with `public-id`: `upload` by default, `private` or `authenticated`. */
  @property({ converter: keyword }) type?: string | null;
  /** A readable last segment for the URL, for search engines. */
  @property() suffix?: string | null;
  /** An access token, the value of `__cld_token__`. */
  @property() token?: string | null;
  /** Steps in URL syntax. The property also takes step objects and url-gen actions. */
  @property() transformation?: Steps;

  /** A shell that has not been taken over must not outlast its asset, nor cover a failure. */
  protected override update(changed: PropertyValues): void {
    const isAnother = ['publicId', 'src', 'asset'].some((name) => changed.get(name));
    if (isAnother || this.error) removeShell(this.renderRoot);
    super.update(changed);
  }
}
