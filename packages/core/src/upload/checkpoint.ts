import type { Checkpoint } from './types.js';

/** Cloudinary refuses a smaller one, unless it is the last. */
export const smallestChunk = 5_242_880;

/** Whether a value, which may come from storage, is a checkpoint of this format for a file of this size. */
export function isCheckpoint(value: unknown, size: number): value is Checkpoint {
  const { version, uploadId, chunkSize = 0, confirmed, size: recorded } = Object(value) as Partial<Checkpoint>;
  const isIndex = (number: number): boolean => Number.isInteger(number) && number >= 0;
  return (
    version === 1 &&
    recorded === size &&
    /^[a-z\d]{24}$/.test(`${uploadId}`) &&
    isIndex(chunkSize - smallestChunk) &&
    Array.isArray(confirmed) &&
    confirmed.every(isIndex)
  );
}
