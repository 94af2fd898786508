export interface PngChunk {
  type: string;
  data: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const ascii = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** What the first bytes say that a file is. */
export const typeOfBytes = (bytes: Uint8Array): 'jpeg' | 'png' | undefined =>
  bytes[0] === 0xff && bytes[1] === 0xd8 ? 'jpeg' : ascii(bytes.subarray(0, 4)) === '\x89PNG' ? 'png' : undefined;

export function pngChunks(bytes: Uint8Array): PngChunk[] {
  const chunks: PngChunk[] = [];
  for (let at = 8; at + 12 <= bytes.length;) {
    const length = viewOf(bytes).getUint32(at);
    chunks.push({ type: ascii(bytes.subarray(at + 4, at + 8)), data: bytes.subarray(at + 8, at + 8 + length) });
    at += length + 12;
  }
  return chunks;
}

function exifOfJpeg(bytes: Uint8Array): Uint8Array | undefined {
  // The segments before the image data, each a marker and a length.
  for (let at = 2; bytes[at] === 0xff && bytes[at + 1] !== 0xda; at += 2 + viewOf(bytes).getUint16(at + 2)) {
    if (bytes[at + 1] === 0xe1 && ascii(bytes.subarray(at + 4, at + 8)) === 'Exif') return bytes.subarray(at + 10);
  }
}

/** The EXIF orientation of a JPEG or a PNG, from 1 to 8. Without a readable one it is 1, as in a browser. */
export function orientationOf(bytes: Uint8Array): number {
  try {
    const exif =
      typeOfBytes(bytes) === 'png' ? pngChunks(bytes).find(({ type }) => type === 'eXIf')?.data : exifOfJpeg(bytes);
    if (!exif) return 1;
    const [view, little] = [viewOf(exif), exif[0] === 0x49];
    const directory = view.getUint32(4, little);
    for (let entry = 0; entry < view.getUint16(directory, little); entry++) {
      const at = directory + 2 + entry * 12;
      const value = view.getUint16(at + 8, little);
      if (view.getUint16(at, little) === 0x112 && value >= 1 && value <= 8) return value;
    }
  } catch {
    // An offset pointed outside the file.
  }
  return 1;
}
