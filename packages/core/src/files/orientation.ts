import { jpegSegments, pngChunks, pngWithout, startOf, typeOfBytes, viewOf, webpChunks } from './chunks.js';

const orientationTag = 0x112;
const exifLabel = 'Exif\0\0';

function exifOf(bytes: Uint8Array): Uint8Array | undefined {
  const kind = typeOfBytes(bytes);
  if (kind === 'jpeg') return jpegSegments(bytes, exifLabel)[0];
  if (!kind) return undefined;
  const chunks = kind === 'png' ? pngChunks(bytes) : webpChunks(bytes);
  const data = chunks.find(({ type }) => type.toUpperCase() === 'EXIF')?.data;
  // Some writers keep the label that a JPEG has.
  return data && startOf(data, exifLabel.length) === exifLabel ? data.subarray(exifLabel.length) : data;
}

/** The EXIF orientation of a JPEG, a PNG or a WebP, from 1 to 8. Without a readable one it is 1, as in a browser. */
export function orientationOf(bytes: Uint8Array): number {
  const exif = exifOf(bytes);
  if (!exif) return 1;
  const view = viewOf(exif);
  const isLittleEndian = startOf(exif, 1) === 'I';
  try {
    // The directory is a count of 2 bytes, then entries of 12, each with its tag first and its value at byte 8.
    const directory = view.getUint32(4, isLittleEndian);
    for (let entry = 0; entry < view.getUint16(directory, isLittleEndian); entry++) {
      const start = directory + 2 + entry * 12;
      const tag = view.getUint16(start, isLittleEndian);
      const value = view.getUint16(start + 8, isLittleEndian);
      if (tag === orientationTag && value >= 1 && value <= 8) return value;
    }
  } catch {
    // An offset pointed outside the file.
  }
  return 1;
}

/** A PNG or a WebP whose orientation no decoder will find. Browsers differ on whether they apply it in these. */
export function withoutOrientation(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  if (typeOfBytes(bytes) === 'png') return pngWithout(bytes, ['eXIf']);
  const copy = bytes.slice();
  // Emptied in place, since the file's heading has its length and lists its chunks.
  for (const { type, data } of webpChunks(copy)) {
    if (type === 'EXIF') data.fill(0);
  }
  return copy;
}
