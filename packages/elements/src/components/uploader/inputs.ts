// What a page may hand to an uploader, reduced to one form.
import type { StoredAsset } from './entry.js';

function parsed(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('[')) return value;
  try {
    return JSON.parse(value);
  } catch {
    // An ID may start with a bracket.
    return value;
  }
}

/** One public ID, or a list of them, which an attribute holds as JSON. */
export const asIds = (value: unknown): string[] => [parsed(value)].flat().filter(Boolean).map(String);

/** What a page kept of its uploads: a list of assets, or of their IDs alone. */
export function asStoredAssets(value: unknown): StoredAsset[] {
  const assets = [parsed(value)].flat().map((each) => (typeof each === 'string' ? { publicId: each } : Object(each)));
  return assets.filter(({ publicId }) => publicId && typeof publicId === 'string');
}

function asFile(given: Blob | string): File | string {
  if (given instanceof File) return given;
  return given instanceof Blob ? new File([given], 'file', { type: given.type }) : `${given}`;
}

/** One file or link, or any collection of them. */
export function asFiles(given: Iterable<Blob | string> | ArrayLike<Blob | string> | Blob | string): (File | string)[] {
  const isSingle = typeof given === 'string' || given instanceof Blob;
  return isSingle ? [asFile(given)] : Array.from(given, asFile);
}
