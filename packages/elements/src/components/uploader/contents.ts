// The checks for which a file has to be read.
import { contradictsType, signatureLength } from '@cld-elements/core';
import type { Entry, Rejection } from './entry.js';
import type { Limits } from './inspection.js';
import { readPhoto, type Size } from './photo.js';

/** `accept` goes by a file's name, which anyone can change. */
export async function isNotAsNamed(file: File, claimedType: string): Promise<boolean> {
  return contradictsType(new Uint8Array(await file.slice(0, signatureLength).arrayBuffer()), claimedType);
}

function checkDimensions({ width, height }: Size, limits: Limits): Rejection | undefined {
  const { minWidth, maxWidth, minHeight, maxHeight } = limits;
  if (minWidth && width < minWidth) return { key: 'uploadTooNarrow', limit: minWidth };
  if (maxWidth && width > maxWidth) return { key: 'uploadTooWide', limit: maxWidth };
  if (minHeight && height < minHeight) return { key: 'uploadTooShort', limit: minHeight };
  if (maxHeight && height > maxHeight) return { key: 'uploadTooTall', limit: maxHeight };
  return undefined;
}

/** Scales the entry's picture if asked to, and checks the result. One that the browser cannot decode goes as it is. */
export async function checkPixels(entry: Entry, limits: Limits): Promise<Rejection | undefined> {
  const photo = await readPhoto(entry.file as File, limits.scaleTo || Infinity);
  if (!photo) return undefined;
  entry.file = photo.file;
  entry.size = photo.file.size;
  return checkDimensions(photo, limits);
}
