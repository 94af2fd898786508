import { CldError, claimedType, contradictsType, extensionOf, isAccepted, signatureLength } from '@cld-elements/core';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Entry, Rejection } from './entry.js';
import type { Size } from './photo.js';

const photoCode = new OnDemand('the code for photos', () => import('./photo.js'));

export interface Limits {
  accept?: string | null;
  maxSize?: number | null;
  minWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  maxHeight?: number | null;
  scaleTo?: number | null;
}

export const isImage = (file: File): boolean => claimedType(file).startsWith('image/');

/** Whether a file has to be decoded before it can be judged. */
const needsPixels = ({ file }: Entry, limits: Limits): boolean =>
  file instanceof File &&
  isImage(file) &&
  Boolean(limits.scaleTo || limits.minWidth || limits.maxWidth || limits.minHeight || limits.maxHeight);

/** Whether a file has to be read before it can be judged. */
export const needsContents = (entry: Entry, limits: Limits): boolean =>
  entry.file instanceof File && (Boolean(limits.accept) || needsPixels(entry, limits));

const checkSize = ({ size }: Entry, { maxSize }: Limits): Rejection | undefined =>
  maxSize && size > maxSize ? { key: 'uploadTooLarge', limit: maxSize } : undefined;

/** The extension of a script, or none, says nothing of what a link gives. */
const muteExtension = /^(php|aspx?|ashx|jsp|cgi|\d*)$/;

function inspectLink(url: string, name: string, { accept }: Limits): Rejection | undefined {
  if (!/^https?:\/\/[^\s/]\S*$/i.test(url)) return { key: 'uploadBadLink' };
  const hasPath = /\/\/.+\/./.test(url);
  if (!hasPath || muteExtension.test(extensionOf(name))) return undefined;
  return isAccepted({ name }, accept) ? undefined : { key: 'uploadWrongType' };
}

/** What can be told at once. */
export function inspect(entry: Entry, limits: Limits): Rejection | undefined {
  const { file, name, size } = entry;
  if (typeof file === 'string') return inspectLink(file, name, limits);
  if (!isAccepted({ name, type: file?.type }, limits.accept)) return { key: 'uploadWrongType' };
  if (!size) return { key: 'uploadEmpty' };
  // Scaling may yet bring it under the limit.
  return limits.scaleTo && needsPixels(entry, limits) ? undefined : checkSize(entry, limits);
}

function checkDimensions({ width, height }: Size, limits: Limits): Rejection | undefined {
  const { minWidth, maxWidth, minHeight, maxHeight } = limits;
  if (minWidth && width < minWidth) return { key: 'uploadTooNarrow', limit: minWidth };
  if (maxWidth && width > maxWidth) return { key: 'uploadTooWide', limit: maxWidth };
  if (minHeight && height < minHeight) return { key: 'uploadTooShort', limit: minHeight };
  if (maxHeight && height > maxHeight) return { key: 'uploadTooTall', limit: maxHeight };
  return undefined;
}

/** A file that is added offline waits to be measured, as it would wait to be sent. */
async function loadPhotoCode(): Promise<typeof import('./photo.js')> {
  try {
    return await photoCode.load();
  } catch (error) {
    if (navigator.onLine) throw error;
    await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
    return photoCode.load();
  }
}

/** Scales the entry's picture if asked to, and checks the result. One that the browser cannot decode goes as it is. */
async function inspectPixels(entry: Entry, limits: Limits): Promise<Rejection | undefined> {
  const { readPhoto } = await loadPhotoCode();
  const photo = await readPhoto(entry.file as File, limits.scaleTo || Infinity);
  if (!photo) return checkSize(entry, limits);
  entry.file = photo.file;
  entry.size = photo.file.size;
  return checkDimensions(photo, limits) ?? checkSize(entry, limits);
}

/** What can be told from a file's contents. `accept` goes by its name, which anyone can change. */
export async function inspectContents(entry: Entry, limits: Limits): Promise<Rejection | undefined> {
  const file = entry.file as File;
  try {
    const start = new Uint8Array(await file.slice(0, signatureLength).arrayBuffer());
    if (limits.accept && contradictsType(start, claimedType(file))) return { key: 'uploadNotAsNamed' };
    return needsPixels(entry, limits) ? await inspectPixels(entry, limits) : undefined;
  } catch (error) {
    return { key: error instanceof CldError ? 'uploadNetwork' : 'uploadUnreadable' };
  }
}
