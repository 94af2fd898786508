import type { HeaderSource, Signer } from '@cld-elements/core';
import { CldElement } from './cld-element.js';
import { commaList } from './lists.js';
import { property } from './property.js';

/** The properties that say where a file is uploaded to. `uploadTargetOf()` reads them. */
export class UploadingElement extends CldElement {
  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** All that stands before `/v1_1/`. */
  @property({ attribute: 'api-base' }) apiBase?: string | null;
  /** The upload preset. Without a signer it must be an unsigned one. */
  @property({ attribute: 'upload-preset' }) uploadPreset?: string | null;
  /** The base URL of the server package's routes. It signs when there is no preset and no other signer. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** A URL that takes `{ paramsToSign }` and answers `{ signature }`, as next-cloudinary's does. */
  @property({ attribute: 'signature-endpoint' }) signatureEndpoint?: string | null;
  /** The API key, for a signer that does not answer with it. */
  @property({ attribute: 'api-key' }) apiKey?: string | null;
  /** Headers for signing and verifying alone, or a function that gives them. They also go to `signature-endpoint`. */
  @property({ attribute: false }) signatureHeaders?: HeaderSource | null;
  /** A function that signs, in place of an endpoint. */
  @property({ attribute: false }) sign?: Signer | null;
  /** The folder to upload to. */
  @property() folder?: string | null;
  /** Tags for each file, separated by commas. */
  @property({ converter: commaList }) tags?: string | readonly string[] | null;
  /** Context metadata for each file. */
  @property({ attribute: false }) context?: Record<string, string | number> | null;
}
