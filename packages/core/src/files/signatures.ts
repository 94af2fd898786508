import { startOf } from './chunks.js';

/** How many of a file's first bytes tell enough. A PDF's own mark may come that late. */
export const signatureLength = 1024;

/** JPEG, PNG, GIF, WebP, the HEIF family, BMP, TIFF, BigTIFF and JPEG XL. A picture is often saved under another's name. */
const pictureStarts = ['\xff\xd8', '\x89PNG', 'GIF8', 'BM', 'II*', 'MM\0*', 'II+', 'MM\0+', '\xff\n'];
const isPicture = (start: string): boolean =>
  pictureStarts.some((mark) => start.startsWith(mark)) || /^(RIFF.{4}WEBP|.{4}(ftyp|JXL ))/s.test(start);

const hasControlByte = (bytes: Uint8Array): boolean => bytes.some((byte) => byte < 9);

/** Whether a file's first bytes show that it is not what its type says. For a type that this does not know, they do not. */
export function contradictsType(bytes: Uint8Array, type: string): boolean {
  const start = startOf(bytes, signatureLength);
  if (/^image\/(jpeg|png|gif|webp|bmp|tiff)$/.test(type)) return !isPicture(start);
  if (type === 'application/pdf') return !start.includes('%PDF');
  // Containers are many, but none is plain text.
  return /^(video\/(mp4|webm|quicktime|x-matroska)|audio\/(mpeg|mp4|wav|ogg))$/.test(type) && !hasControlByte(bytes);
}
