import { extensionOf, isAccepted, typeFromName } from '@cld-elements/core';
import type { Entry, Rejection } from './entry.js';

export interface Limits {
  accept?: string | null;
  maxSize?: number | null;
  minWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  maxHeight?: number | null;
  scaleTo?: number | null;
}

export const isImage = (file: File): boolean => (file.type || typeFromName(file.name)).startsWith('image/');

/** Whether a file has to be decoded before it can be judged. */
export const needsPixels = ({ file }: Entry, limits: Limits): boolean =>
  file instanceof File &&
  isImage(file) &&
  !!(limits.scaleTo || limits.minWidth || limits.maxWidth || limits.minHeight || limits.maxHeight);

const checkSize = ({ size }: Entry, { maxSize }: Limits): Rejection | undefined =>
  maxSize && size > maxSize ? ['uploadTooLarge', maxSize] : undefined;

/** What can be told at once. A link is judged by its extension, unless it has none or a script's. */
export function inspect(entry: Entry, limits: Limits): Rejection | undefined {
  const { file, name, size } = entry;
  if (typeof file === 'string') {
    if (!/^https?:\/\/[^\s/]\S*$/i.test(file)) return ['uploadBadLink'];
    const telling = /\/\/.+\/./.test(file) && !/^(php|aspx?|ashx|jsp|cgi|\d*)$/.test(extensionOf(name));
    return telling && !isAccepted({ name }, limits.accept) ? ['uploadWrongType'] : undefined;
  }
  if (!isAccepted({ name, type: file?.type }, limits.accept)) return ['uploadWrongType'];
  if (!size) return ['uploadEmpty'];
  // Scaling may yet bring it under the limit.
  return limits.scaleTo && needsPixels(entry, limits) ? undefined : checkSize(entry, limits);
}

/** Redraws a photo smaller. The browser has turned it upright, so it needs no orientation tag. */
async function scaled(file: File, bitmap: ImageBitmap, width: number, height: number): Promise<File | undefined> {
  // A canvas writes only these types, and would keep just one frame of an animation.
  if (!/^image\/(jpeg|png|webp)$/.test(file.type)) return;
  if (file.type !== 'image/jpeg' && /acTL|ANIM/.test(await file.slice(0, 4096).text())) return;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) return;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  const blob = await canvas.convertToBlob({ type: file.type, quality: 0.9 });
  return blob.type === file.type
    ? new File([blob], file.name, { type: file.type, lastModified: file.lastModified })
    : undefined;
}

/** Scales the entry's picture if asked to, and checks the result. One that the browser cannot decode goes as it is. */
export async function inspectPixels(entry: Entry, limits: Limits): Promise<Rejection | undefined> {
  const { minWidth, maxWidth, minHeight, maxHeight, scaleTo } = limits;
  const bitmap = await createImageBitmap(entry.file as File).catch(() => undefined);
  if (!bitmap) return checkSize(entry, limits);
  let { width, height } = bitmap;
  const factor = (scaleTo || Infinity) / Math.max(width, height);
  if (factor < 1) {
    const size = [width, height].map((side) => Math.max(1, Math.round(side * factor))) as [number, number];
    const file = await scaled(entry.file as File, bitmap, ...size).catch(() => undefined);
    if (file) [entry.file, entry.size, width, height] = [file, file.size, ...size];
  }
  bitmap.close();
  if (minWidth && width < minWidth) return ['uploadTooNarrow', minWidth];
  if (maxWidth && width > maxWidth) return ['uploadTooWide', maxWidth];
  if (minHeight && height < minHeight) return ['uploadTooShort', minHeight];
  if (maxHeight && height > maxHeight) return ['uploadTooTall', maxHeight];
  return checkSize(entry, limits);
}
