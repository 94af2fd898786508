import { fail, type UploadOptions, type UploadTarget, type Verifier } from '@cld-elements/core';
import { attributeName } from '../../base/property.js';
import type { UploadItem } from '../../base/upload-events.js';
import { isServerRoute } from '../../controllers/server.js';
import { uploadTargetOf, verifierOf } from '../../controllers/upload-target.js';
import type { CldUploader } from './uploader.js';

interface SendOptions extends UploadOptions {
  /** Where to have the result verified. */
  verifier?: Verifier;
}

const limitNames = [
  'minFiles',
  'maxFiles',
  'maxSize',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'scaleTo',
] as const;

/** Only a signed upload may ask for a delete token, and the server package has a route in its place. */
const hasOwnSigner = (uploader: CldUploader, { sign, signatureEndpoint }: UploadTarget): boolean =>
  Boolean(sign || (signatureEndpoint && !isServerRoute(uploader, signatureEndpoint)));

/** How to send one file. It throws for a limit that is no number, which would otherwise have let every file through. */
export function sendOptionsOf(uploader: CldUploader, item: UploadItem): SendOptions {
  for (const name of limitNames) {
    const limit = uploader[name] ?? 0;
    if (!(limit >= 0)) {
      fail('invalid-option', `Nothing is sent while ${attributeName(name)} is "${limit}", which is no limit.`);
    }
  }
  const { publicId, multiple, presetNaming, resourceType, params, chunkSize, retries, timeout, verify } = uploader;
  if (publicId && multiple) fail('invalid-option', 'public-id names one file, so it cannot go with multiple.');
  const target = uploadTargetOf(uploader);
  return {
    ...target,
    resourceType,
    chunkSize,
    retries,
    timeout,
    verifier: verify ? verifierOf(uploader) : undefined,
    publicId: publicId || (presetNaming ? false : null),
    params: {
      ...(uploader.deleteRemoved && hasOwnSigner(uploader, target) && { return_delete_token: true }),
      ...(typeof params === 'function' ? params(item) : params),
    },
  };
}
