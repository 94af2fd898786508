import type { HeaderSource } from '@cld-elements/core';
import { CldElement } from './cld-element.js';
import { inheritedFlag } from './converters.js';
import { property } from './property.js';

/** The settings of an element that shows a list of assets. */
export class ListingElement extends CldElement {
  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** The base URL of the server package's routes. Set on the element itself, it also lists `tag`. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;
}
