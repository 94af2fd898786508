import { PDFDocument, PDFInvalidObject } from '@cantoo/pdf-lib';
import { Refusal } from '../refusal.js';

/**
 * Whether some object could not be read. The index of an encrypted file does not count: pdf-lib decrypts it although it
 * is stored plain, and writes a new one anyway.
 */
function isDamaged({ context }: PDFDocument): boolean {
  return context.enumerateIndirectObjects().some(([, object]) => {
    if (!(object instanceof PDFInvalidObject)) return false;
    const bytes = Buffer.alloc(object.sizeInBytes());
    object.copyBytesInto(bytes, 0);
    return !bytes.includes('/XRef');
  });
}

/** Opens a PDF, or refuses it by name. */
export async function openPdf(bytes: Buffer, name: string): Promise<PDFDocument> {
  const isEncrypted = bytes.includes('/Encrypt');
  try {
    const document = await PDFDocument.load(bytes, {
      updateMetadata: false,
      // The empty password opens a file that has only an owner password, as it does in any reader.
      password: '',
      // pdf-lib reads an encrypted file once before it has the key, and then much of it is invalid.
      throwOnInvalidObject: !isEncrypted,
    });
    if (document.getPageCount() > 0 && !isDamaged(document)) return document;
  } catch {
    if (isEncrypted) throw new Refusal(422, 'encrypted', `"${name}" is encrypted. Upload it without its password.`);
  }
  throw new Refusal(422, 'corrupt', `"${name}" is damaged, or is not a PDF.`);
}
