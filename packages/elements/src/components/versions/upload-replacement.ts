import { fail, upload, type HeaderSource, type UploadResult } from '@cld-elements/core';
import { withQuery } from '../../controllers/reports/report-element.js';
import { serverRoute } from '../../controllers/server.js';
import { readSetting } from '../../controllers/settings.js';

export interface Replacement {
  asset: { publicId: string; resourceType?: string; type?: string };
  headers: HeaderSource;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(share: number): void;
}

/** Uploads a file in an asset's place. The server names the asset in what it signs. */
export function uploadReplacement(host: Element, file: Blob, replacement: Replacement): Promise<UploadResult> {
  const { asset, headers, signal, onProgress } = replacement;
  const route = serverRoute(host, withQuery('versions/sign', asset));
  return upload(file, {
    apiBase: readSetting(host, 'apiBase'),
    signatureEndpoint: route ?? fail('invalid-option', 'Replacing needs server.'),
    signatureHeaders: headers,
    resourceType: asset.resourceType ?? 'image',
    publicId: false,
    signal,
    onProgress: ({ loaded, total }) => onProgress(loaded / total),
  });
}
