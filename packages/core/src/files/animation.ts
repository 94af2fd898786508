import { pngChunks, pngWithout, typeOfBytes, webpChunks } from './chunks.js';

/** Whether a PNG or a WebP has several frames. The chunk that says so can come after a long colour profile. */
export function isAnimated(bytes: Uint8Array): boolean {
  const kind = typeOfBytes(bytes);
  if (kind === 'png') return pngChunks(bytes).some(({ type }) => type === 'acTL');
  return kind === 'webp' && webpChunks(bytes).some(({ type }) => type === 'ANIM');
}

/** A PNG as a reader that knows nothing of animation sees it: its first frame. */
export const stillPng = (bytes: Uint8Array): Uint8Array => pngWithout(bytes, ['acTL', 'fcTL', 'fdAT']);
