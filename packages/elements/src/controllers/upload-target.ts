import { fail, headersOf, type HeaderSource, type UploadTarget, type Verifier } from '@cld-elements/core';
import type { UploadingElement } from '../base/uploading-element.js';
import { isServerRoute, serverHeaders, serverRoute } from './server.js';
import { readSetting } from './settings.js';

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

/** One of the server's routes about an upload, where a server is set. */
export function uploadRoute(host: UploadingElement, route: string): Verifier | undefined {
  const url = serverRoute(host, route);
  return url ? { url, headers: headersFor(host, url) } : undefined;
}

/** Where an element's uploads are verified. It throws when no server is set. */
export function verifierOf(host: UploadingElement): Verifier {
  return uploadRoute(host, 'verify') ?? fail('invalid-option', 'verify needs server to be set.');
}

/** Whether an element has a preset or a signer, without which there is no use in offering an upload. */
export function canUpload(host: UploadingElement): boolean {
  const { uploadPreset, signatureEndpoint, sign } = uploadTargetOf(host);
  return Boolean(uploadPreset || signatureEndpoint || sign);
}
