import { CldError, deleteUpload, toCldError, type DeleteOptions, type UploadResult } from '@cld-elements/core';
import { uploadRoute } from '../../controllers/upload-target.js';
import type { CldUploader } from './uploader.js';

/**
 * Makes the function that deletes an upload. The server's address is read now, since an uploader that is removed together
 * with its files has left its context by then.
 */
export function deleterFor(host: CldUploader, result: UploadResult, options: DeleteOptions): () => Promise<void> {
  const route = uploadRoute(host, 'delete');
  const id = result.public_id;
  const hasFixedId = Boolean(options.publicId || options.params?.public_id);
  return async () => {
    // Under a fixed public ID, the asset may be older than this upload, or be a later one by now.
    const isShared = result.overwritten || host.items.some((item) => item.result?.public_id === id);
    if (isShared || (hasFixedId && host.items.length > 0) || host.getAttribute('value')?.includes(id)) return;
    try {
      await deleteUpload(result, { ...options, route, retries: hasFixedId ? 0 : options.retries });
    } catch (error) {
      const { code, message, status } = toCldError(error);
      throw new CldError(code, `"${id}" was not deleted. ${message}`, status);
    }
  };
}
