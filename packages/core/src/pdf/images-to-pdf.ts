import { fail } from '../error.js';
import { typeOfBytes } from '../files/chunks.js';
import { loadCode } from '../load-code.js';
import { placeImage, type PageLayout } from './page-layout.js';

export interface ImagesToPdfOptions extends PageLayout {
  /** Decodes a picture. `createImageBitmap` by default; where there is none, only JPEG and PNG can be used. */
  decode?(image: Blob): Promise<ImageBitmap>;
  signal?: AbortSignal;
}

export interface ImagesToPdfResult {
  pdf: Blob;
  /** The pictures that could not be read, and are not in it. */
  skipped: { index: number; name: string }[];
}

async function embeddable(image: Blob, decode?: ImagesToPdfOptions['decode']): Promise<Uint8Array> {
  const bytes = new Uint8Array(await image.arrayBuffer());
  // Decoded even when it need not be converted, since a damaged file would make a blank page.
  const bitmap = await decode?.(image);
  try {
    const type = typeOfBytes(bytes);
    if (type === 'jpeg' || type === 'png') return bytes;
    if (!bitmap) throw new Error('Not a JPEG or a PNG.');
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.fillStyle = '#fff';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(bitmap, 0, 0);
    const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 });
    return new Uint8Array(await jpeg.arrayBuffer());
  } finally {
    bitmap?.close();
  }
}

/** Makes a PDF with one picture on each page. It rejects only when none can be read. pdf-lib loads on the first call. */
export async function imagesToPdf(
  images: Iterable<Blob>,
  options: ImagesToPdfOptions = {},
): Promise<ImagesToPdfResult> {
  const { signal, decode = globalThis.createImageBitmap?.bind(globalThis) } = options;
  // A wrong option is the caller's mistake, and must not pass for an unreadable picture.
  placeImage(1, 1, 1, options);
  const { PdfWriter } = await loadCode('the code that writes PDFs', () => import('./pdf-writer.js'));
  const writer = await PdfWriter.create();
  const list = [...images];
  const skipped: ImagesToPdfResult['skipped'] = [];
  for (const [index, image] of list.entries()) {
    signal?.throwIfAborted();
    try {
      await writer.add(await embeddable(image, decode), options);
    } catch {
      skipped.push({ index, name: (image as File).name ?? `${index + 1}` });
    }
  }
  if (skipped.length === list.length) {
    const names = skipped.map(({ name }) => name).join(', ');
    fail('invalid-file', skipped.length ? `No picture could be read: ${names}.` : 'No picture could be read.');
  }
  return { pdf: await writer.save(), skipped };
}
