import { badRequest } from '../refusal.js';
import { toSharp, type Raster } from './raster.js';

const BMP_HEADER_BYTES = 54;
const ICO_HEADER_BYTES = 22;
const MAX_ICON_SIDE = 256;

/** 24 bits a pixel, blue first, in rows that run upwards and are padded to four bytes. */
async function toBmp(raster: Raster): Promise<Buffer> {
  const { width, height } = raster;
  const rgb = await toSharp(raster).flatten({ background: 'white' }).raw().toBuffer();
  const stride = Math.ceil((width * 3) / 4) * 4;
  const file = Buffer.alloc(BMP_HEADER_BYTES + stride * height);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(BMP_HEADER_BYTES, 10);
  file.writeUInt32LE(40, 14); // The length of the second header
  file.writeInt32LE(width, 18);
  file.writeInt32LE(height, 22);
  file.writeUInt16LE(1, 26); // Planes
  file.writeUInt16LE(24, 28);
  for (let y = 0; y < height; y++) {
    const row = BMP_HEADER_BYTES + (height - 1 - y) * stride;
    for (let x = 0; x < width; x++) file.writeUIntLE(rgb.readUIntBE((y * width + x) * 3, 3), row + x * 3, 3);
  }
  return file;
}

/** A directory with one entry, which is a PNG. */
async function toIco(raster: Raster): Promise<Buffer> {
  const { width, height } = raster;
  if (Math.max(width, height) > MAX_ICON_SIDE) {
    throw badRequest(`Maximum ico width/height is ${MAX_ICON_SIDE}. Requested ${width}x${height}`);
  }
  const png = await toSharp(raster).png().toBuffer();
  const header = Buffer.alloc(ICO_HEADER_BYTES);
  header.writeUInt16LE(1, 2); // An icon, not a cursor
  header.writeUInt16LE(1, 4); // Entries
  header.writeUInt8(width % MAX_ICON_SIDE, 6);
  header.writeUInt8(height % MAX_ICON_SIDE, 7);
  header.writeUInt16LE(1, 10); // Planes
  header.writeUInt16LE(32, 12);
  header.writeUInt32LE(png.length, 14);
  header.writeUInt32LE(ICO_HEADER_BYTES, 18);
  return Buffer.concat([header, png]);
}

/** One page, with a point for each pixel. */
async function toPdf(raster: Raster, quality: number): Promise<Buffer> {
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const document = await PDFDocument.create({ updateMetadata: false });
  const jpeg = await toSharp(raster).flatten({ background: 'white' }).jpeg({ quality }).toBuffer();
  document.addPage([raster.width, raster.height]).drawImage(await document.embedJpg(new Uint8Array(jpeg)));
  return Buffer.from(await document.save());
}

/** The formats that sharp does not write, and that are little more than a header around pixels. */
export const WRAPPERS = new Map(
  Object.entries<(raster: Raster, quality: number) => Promise<Buffer>>({ bmp: toBmp, ico: toIco, pdf: toPdf }),
);
