import { joined, jpegSegments, pngChunks, typeOfBytes } from './chunks.js';

export interface ColorProfile {
  bytes: Uint8Array;
  /** A PNG holds it compressed. */
  isDeflated: boolean;
}

/** The ICC profile of a JPEG or a PNG, if it has one. */
export function colorProfileOf(bytes: Uint8Array): ColorProfile | undefined {
  if (typeOfBytes(bytes) === 'png') {
    const data = pngChunks(bytes).find(({ type }) => type === 'iCCP')?.data;
    // It follows a name, which ends with a zero, and one byte for the compression.
    return data && { bytes: data.subarray(data.indexOf(0) + 2), isDeflated: true };
  }
  // A long one is in several segments. Each starts with its number and their count.
  const parts = jpegSegments(bytes, 'ICC_PROFILE\0').sort(([first = 0], [second = 0]) => first - second);
  return parts.length > 0 ? { bytes: joined(parts.map((part) => part.subarray(2))), isDeflated: false } : undefined;
}
