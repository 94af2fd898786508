import type { HeaderSource, Signer, UploadTarget } from '../../../core/src/upload/types.js';
import { readSetting } from '../settings/read-setting.js';
import { serverRoute } from '../settings/server-route.js';
import { CldElement } from './cld-element.js';
import { declareProperties, object, text } from './properties.js';

/** An element that can send a file to Cloudinary. */
export class UploadingElement extends CldElement {
  static {
    declareProperties(this, {
      ...{ cloudName: text, deliveryBase: text, apiBase: text, uploadPreset: text, server: text },
      ...{
        signatureEndpoint: text,
        apiKey: text,
        signatureHeaders: object,
        sign: object,
        folder: text,
        tags: text,
        context: object,
      },
    });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  declare deliveryBase?: string | null;
  /** All that stands before `/v1_1/`. */
  declare apiBase?: string | null;
  /** The upload preset. Without a signer it must be an unsigned one. */
  declare uploadPreset?: string | null;
  /** The base URL of the server package's routes. It signs when there is no preset and no other signer. */
  declare server?: string | null;
  /** A URL that takes `{ paramsToSign }` and answers `{ signature }`, as next-cloudinary's does. */
  declare signatureEndpoint?: string | null;
  /** The API key, for a signer that does not answer with it. */
  declare apiKey?: string | null;
  /** Extra headers for signing and verifying, such as a CSRF token, or a function that gives them. */
  declare signatureHeaders?: HeaderSource | null;
  /** A function that signs, in place of an endpoint. */
  declare sign?: Signer | null;
  /** The folder to upload to. */
  declare folder?: string | null;
  /** Tags for each file, separated by commas. */
  declare tags?: string | readonly string[] | null;
  /** Context metadata for each file. */
  declare context?: Record<string, string | number> | null;
}

/** Where an element's uploads go, and who vouches for them. */
export function uploadTargetOf(host: UploadingElement): UploadTarget {
  const { sign, signatureHeaders, apiKey, folder, tags, context } = host;
  const uploadPreset = readSetting(host, 'uploadPreset');
  return {
    ...{ sign, signatureHeaders, apiKey, folder, tags, context, uploadPreset },
    cloudName: readSetting(host, 'cloudName'),
    apiBase: readSetting(host, 'apiBase'),
    signatureEndpoint: host.signatureEndpoint || (uploadPreset ? null : serverRoute(host, 'sign')),
  };
}
