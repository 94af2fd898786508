import { fail } from '@cld-elements/core';
import { attributeName } from '../../base/property.js';
import type { UploadItem } from '../../base/upload-events.js';
import { uploadTargetOf, verifierOf } from '../../controllers/upload-target.js';
import type { SendOptions } from './send-entry.js';
import type { CldUploader } from './uploader.js';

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

/** How to send one file. It throws for a limit that is no number, which would otherwise have let every file through. */
export function sendOptionsOf(uploader: CldUploader, item: UploadItem): Omit<SendOptions, 'signal'> {
  for (const name of limitNames) {
    const limit = uploader[name] ?? 0;
    if (!(limit >= 0)) {
      fail('invalid-option', `Nothing is sent while ${attributeName(name)} is "${limit}", which is no limit.`);
    }
  }
  const { publicId, multiple, presetNaming, resourceType, params, chunkSize, retries, timeout, verify } = uploader;
  if (publicId && multiple) fail('invalid-option', 'public-id names one file, so it cannot go with multiple.');
  return {
    ...uploadTargetOf(uploader),
    resourceType,
    chunkSize,
    retries,
    timeout,
    verifier: verify ? verifierOf(uploader) : undefined,
    publicId: publicId || (presetNaming ? false : null),
    params: typeof params === 'function' ? params(item) : params,
  };
}
