import { fail, headersOf, type HeaderSource, type Signer, type UploadTarget, type Verifier } from '@cld-elements/core';
import { readSetting } from '../controllers/settings.js';
import { isServerRoute, serverHeaders, serverRoute } from '../controllers/server.js';
import { CldElement } from './cld-element.js';
import { declareProperties, object, text } from './properties.js';

/** An element that can send a file to Cloudinary. */
export class UploadingElement extends CldElement {
  static {
    declareProperties(this, {
      ...{ cloudName: text, deliveryBase: text, apiBase: text, uploadPreset: text, server: text },
      ...{
        headers: object,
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
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  declare headers?: HeaderSource | null;
  /** A URL that takes `{ paramsToSign }` and answers `{ signature }`, as next-cloudinary's does. */
  declare signatureEndpoint?: string | null;
  /** The API key, for a signer that does not answer with it. */
  declare apiKey?: string | null;
  /** Headers for signing and verifying alone, or a function that gives them. They also go to `signature-endpoint`. */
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

/** The headers for signing or verifying at a URL. They are read at each request, since a long upload outlives a token. */
function headersFor(host: UploadingElement, url: string): HeaderSource {
  return async () => ({
    ...(await headersOf(isServerRoute(host, url) ? serverHeaders(host) : undefined)),
    ...(await headersOf(host.signatureHeaders)),
  });
}

/** Where an element's uploads go, and who vouches for them. */
export function uploadTargetOf(host: UploadingElement): UploadTarget {
  const { sign, apiKey, folder, tags, context } = host;
  const uploadPreset = readSetting(host, 'uploadPreset');
  const signatureEndpoint = host.signatureEndpoint || (uploadPreset ? undefined : serverRoute(host, 'sign'));
  return {
    cloudName: readSetting(host, 'cloudName'),
    apiBase: readSetting(host, 'apiBase'),
    uploadPreset,
    signatureEndpoint,
    signatureHeaders: signatureEndpoint ? headersFor(host, signatureEndpoint) : undefined,
    sign,
    apiKey,
    folder,
    tags,
    context,
  };
}

/** Where an element's uploads are verified. It throws when no server is set. */
export function verifierOf(host: UploadingElement): Verifier {
  const url = serverRoute(host, 'verify') ?? fail('invalid-option', 'verify needs server to be set.');
  return { url, headers: headersFor(host, url) };
}
