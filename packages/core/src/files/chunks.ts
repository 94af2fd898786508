// The parts that JPEG, PNG and WebP files are made of.

export interface Chunk {
  type: string;
  data: Uint8Array;
  /** All of it, with its heading. */
  whole: Uint8Array;
}

const pngSignatureLength = 8;
const webpHeadingLength = 12;
const jpegMarkers = { prefix: 0xff, imageData: 0xda };

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The first bytes as text, one character each. */
export const startOf = (bytes: Uint8Array, length: number): string => String.fromCharCode(...bytes.subarray(0, length));

export function joined(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  let place = 0;
  for (const part of parts) {
    bytes.set(part, place);
    place += part.length;
  }
  return bytes;
}

/** What the first bytes say that a file is. */
export function typeOfBytes(bytes: Uint8Array): 'jpeg' | 'png' | 'webp' | undefined {
  const start = startOf(bytes, webpHeadingLength);
  if (start.startsWith('\xff\xd8')) return 'jpeg';
  if (start.startsWith('\x89PNG')) return 'png';
  return /^RIFF.{4}WEBP/s.test(start) ? 'webp' : undefined;
}

/** Each chunk is a length, a type, its data and a checksum. All but the data take 4 bytes. */
export function pngChunks(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  let start = pngSignatureLength;
  while (start + 12 <= bytes.length) {
    const whole = bytes.subarray(start, start + 12 + viewOf(bytes).getUint32(start));
    chunks.push({ type: startOf(whole.subarray(4), 4), data: whole.subarray(8, -4), whole });
    start += whole.length;
  }
  return chunks;
}

export function pngWithout(bytes: Uint8Array, types: string[]): Uint8Array<ArrayBuffer> {
  const kept = pngChunks(bytes).filter(({ type }) => !types.includes(type));
  return joined([bytes.subarray(0, pngSignatureLength), ...kept.map(({ whole }) => whole)]);
}

/** Each chunk is a type and a length of 4 bytes apiece, and its data, padded to an even length. */
export function webpChunks(bytes: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  let start = webpHeadingLength;
  while (start + 8 <= bytes.length) {
    const length = viewOf(bytes).getUint32(start + 4, true);
    const whole = bytes.subarray(start, start + 8 + length + (length % 2));
    chunks.push({ type: startOf(whole, 4), data: whole.subarray(8, 8 + length), whole });
    start += whole.length;
  }
  return chunks;
}

/** The data of each segment before the image that starts with a label, without that label. */
export function jpegSegments(bytes: Uint8Array, label: string): Uint8Array[] {
  const segments: Uint8Array[] = [];
  // Each has a marker and a length of 2 bytes apiece. The length counts itself.
  let start = 2;
  while (start + 4 <= bytes.length && bytes[start] === jpegMarkers.prefix) {
    if (bytes[start + 1] === jpegMarkers.imageData) break;
    const end = start + 2 + viewOf(bytes).getUint16(start + 2);
    const data = bytes.subarray(start + 4, end);
    if (startOf(data, label.length) === label) segments.push(data.subarray(label.length));
    start = end;
  }
  return segments;
}
