import { checkPublicId } from '../url/escape.js';
import type { UploadParams, UploadTarget } from './types.js';

/** Parameters as they are both signed and sent: empty ones dropped, `false` and `0` kept, lists joined. */
export const toFields = (params: UploadParams): Record<string, string> =>
  Object.fromEntries(
    Object.entries(params)
      // FormData sends every line break as CRLF, so that is what has to be signed.
      .map(([name, value]) => [name, `${value ?? ''}`.replace(/\r\n?|\n/g, '\r\n')])
      .filter(([, value]) => value),
  );

const escapeContext = (text: string | number): string => `${text}`.replace(/[\\=|]/g, '\\$&');

/** `false` leaves naming to the preset. */
function publicIdField(publicId: UploadTarget['publicId'], randomId: string): string | null {
  if (publicId === false) return null;
  return publicId ? checkPublicId(publicId) : randomId;
}

/** The fields of an upload, before signing. */
export function fieldsOf(target: UploadTarget, randomId: string): Record<string, string> {
  const { uploadPreset, folder, tags, context, publicId, params } = target;
  const tagList = typeof tags === 'string' ? tags.split(',') : tags;
  return toFields({
    upload_preset: uploadPreset,
    folder: folder?.replace(/^\/+|\/+$/g, ''),
    tags: tagList?.map((tag) => tag.trim()).filter(Boolean),
    context: Object.entries(context ?? {})
      .filter(([, value]) => `${value ?? ''}`)
      .map((pair) => pair.map(escapeContext).join('='))
      .join('|'),
    public_id: publicIdField(publicId, randomId),
    ...params,
  });
}

/** 24 letters and digits that nobody can guess. `randomUUID` is missing on insecure pages. */
export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint8Array(24))].map((byte) => (byte % 36).toString(36)).join('');
