import type { PDFiumDocument, PDFiumLibrary, PDFiumPage } from '@hyzyla/pdfium';
import { assertAffordable, wholePixels, type Raster, type Size } from '../image/raster.js';
import { badRequest, messageOf } from '../refusal.js';
import { Slots } from '../scheduling.js';
import { pageOutOfRange } from './page-range.js';

export const DEFAULT_DENSITY = 150;
const POINTS_PER_INCH = 72;

let library: Promise<PDFiumLibrary> | undefined;
// One document at a time: each is copied into WebAssembly memory, which never shrinks.
const turn = new Slots(1);

function withDocument<T>(bytes: Buffer, use: (document: PDFiumDocument) => Promise<T>): Promise<T> {
  return turn.run(async () => {
    library ??= import('@hyzyla/pdfium').then((module) => module.PDFiumLibrary.init());
    const pdfium = await library;
    const document = await pdfium.loadDocument(bytes).catch((error: unknown) => {
      throw badRequest(
        /password/i.test(messageOf(error))
          ? 'Password-protected PDFs are not supported as images. Upload the file as raw.'
          : `Invalid PDF file: ${messageOf(error)}`,
      );
    });
    try {
      if (document.getPageCount() < 1) throw badRequest('Invalid PDF file: it has no pages');
      return await use(document);
    } finally {
      document.destroy();
    }
  });
}

/** A page's size in pixels as displayed, after any rotation. */
function sizeOf(page: PDFiumPage, density: number): Size {
  const { originalWidth, originalHeight } = page.getOriginalSize();
  if (!(originalWidth > 0 && originalHeight > 0)) {
    throw badRequest(`Invalid PDF file: page ${page.number + 1} is damaged`);
  }
  const factor = density / POINTS_PER_INCH;
  return wholePixels({ width: originalWidth * factor, height: originalHeight * factor });
}

/** The library frees a page only at the end of drawing it. */
const release = (page: PDFiumPage): Promise<unknown> => page.render({ width: 1, height: 1 });

/** The number of pages, and the size of the first. Refuses a file that is encrypted or damaged. */
export const measurePdf = (bytes: Buffer): Promise<Size & { pages: number }> =>
  withDocument(bytes, async (document) => {
    const page = document.getPage(0);
    const size = sizeOf(page, DEFAULT_DENSITY);
    await release(page);
    return { ...size, pages: document.getPageCount() };
  });

/** Draws a page on white, with its form fields. `index` counts from 0. */
export const drawPage = (bytes: Buffer, index: number, density: number): Promise<Raster> =>
  withDocument(bytes, async (document) => {
    if (index >= document.getPageCount()) throw pageOutOfRange(document.getPageCount(), index + 1);
    // Fields are drawn only on a page that is loaded after this.
    document.initializeFormFields();
    const page = document.getPage(index);
    const size = sizeOf(page, density);
    try {
      assertAffordable(size);
    } catch (error) {
      await release(page);
      throw error;
    }
    // The library asks PDFium to swap the bytes of its "BGRA", so these are RGBA.
    const { data } = await page.render({ ...size, scale: 1, render: 'bitmap', renderFormFields: true });
    return { ...size, data: Buffer.from(data.buffer, data.byteOffset, data.length) };
  });
