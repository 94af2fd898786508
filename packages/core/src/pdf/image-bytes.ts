export interface PngChunk {
  type: string;
  data: Uint8Array;
}

const pngSignatureLength = 8;
const jpegMarkers = { prefix: 0xff, exif: 0xe1, imageData: 0xda };
const orientationTag = 0x112;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const ascii = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** What the first bytes say that a file is. */
export function typeOfBytes(bytes: Uint8Array): 'jpeg' | 'png' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return 'jpeg';
  if (ascii(bytes.subarray(0, 4)) === '\x89PNG') return 'png';
  return undefined;
}

export function pngChunks(bytes: Uint8Array): PngChunk[] {
  const chunks: PngChunk[] = [];
  // After the file's signature, each chunk is a length, a type, its data and a checksum. All but the data take 4 bytes.
  let start = pngSignatureLength;
  while (start + 12 <= bytes.length) {
    const dataStart = start + 8;
    const dataEnd = dataStart + viewOf(bytes).getUint32(start);
    chunks.push({ type: ascii(bytes.subarray(start + 4, dataStart)), data: bytes.subarray(dataStart, dataEnd) });
    start = dataEnd + 4;
  }
  return chunks;
}

function exifOfJpeg(bytes: Uint8Array): Uint8Array | undefined {
  // The segments before the image data, each a marker and a length of 2 bytes apiece. The length counts itself.
  let start = 2;
  while (bytes[start] === jpegMarkers.prefix && bytes[start + 1] !== jpegMarkers.imageData) {
    const content = bytes.subarray(start + 4);
    const isExif = bytes[start + 1] === jpegMarkers.exif && ascii(content.subarray(0, 4)) === 'Exif';
    if (isExif) return content.subarray('Exif\0\0'.length);
    start += 2 + viewOf(bytes).getUint16(start + 2);
  }
}

/** The EXIF orientation of a JPEG or a PNG, from 1 to 8. Without a readable one it is 1, as in a browser. */
export function orientationOf(bytes: Uint8Array): number {
  try {
    const exif =
      typeOfBytes(bytes) === 'png' ? pngChunks(bytes).find(({ type }) => type === 'eXIf')?.data : exifOfJpeg(bytes);
    if (!exif) return 1;
    const view = viewOf(exif);
    const isLittleEndian = ascii(exif.subarray(0, 1)) === 'I';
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
