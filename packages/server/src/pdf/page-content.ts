import { promisify } from 'node:util';
import { constants, inflate } from 'node:zlib';
import { decodePDFRawStream, PDFArray, PDFName, PDFRawStream, type PDFObject, type PDFPageLeaf } from '@cantoo/pdf-lib';
import { entry, itemsOf, Unstampable } from './objects.js';

/** A detailed map or a technical drawing has a tenth of this. */
const largestDrawing = 128 * 1024 ** 2;

const tooComplex = (): Unstampable => new Unstampable(`has a drawing of over ${largestDrawing} bytes`);

function isPlainFlate({ dict }: PDFRawStream): boolean {
  const filter = entry(dict, 'Filter');
  const filters = filter instanceof PDFArray ? itemsOf(filter) : [filter];
  return filters.length === 1 && filters[0] === PDFName.of('FlateDecode');
}

async function decode(stream: PDFRawStream, room: number): Promise<Uint8Array> {
  if (isPlainFlate(stream)) {
    try {
      // Node's own zlib works off the main thread, and stops at a limit.
      return await promisify(inflate)(stream.contents, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: room });
    } catch (error) {
      if (error instanceof RangeError) throw tooComplex();
      // pdf-lib is as forgiving as readers are, of a wrong checksum for one.
    }
  }
  try {
    return decodePDFRawStream(stream).decode();
  } catch {
    throw new Unstampable('has a drawing that cannot be read');
  }
}

/** The page's content streams as the page names them, in order. */
export function contentsOf(page: PDFPageLeaf): PDFObject[] {
  const contents = page.Contents();
  const named = contents instanceof PDFArray ? contents.asArray() : [page.get(PDFName.Contents)];
  return named.filter((item): item is PDFObject => page.context.lookup(item) instanceof PDFRawStream);
}

/** The page's whole drawing, with one character for each byte. */
export async function drawingOf(page: PDFPageLeaf): Promise<string> {
  const parts: string[] = [];
  let room = largestDrawing;
  for (const item of contentsOf(page)) {
    const { buffer, byteOffset, length } = await decode(page.context.lookup(item) as PDFRawStream, room);
    room -= length;
    if (room <= 0) throw tooComplex();
    parts.push(Buffer.from(buffer, byteOffset, length).toString('latin1'));
  }
  return parts.join('\n');
}
