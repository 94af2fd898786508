import type { ReactiveElement } from 'lit';
import { CldError, fetchBlob, refusesTransformations, toCldError } from '@cld-elements/core';
import { signedUrl } from '../../controllers/signed-url.js';

/** Free accounts deliver a PDF's pages, and by default not the file. */
export class PdfsForbidden extends CldError {
  constructor() {
    const remedy = 'Turn on "Allow delivery of PDF and ZIP files" in its security settings.';
    super('unauthorized', `This Cloudinary account does not deliver PDF files. ${remedy}`, 401);
  }
}

/** Fetches an export straight from Cloudinary, or throws why it cannot. */
export async function publicDownload(viewer: ReactiveElement, url: string, signal: AbortSignal): Promise<Blob> {
  const address = await signedUrl(viewer, url, signal);
  try {
    return await fetchBlob(address, signal);
  } catch (thrown) {
    const error = toCldError(thrown);
    const isForbidden = error.status === 401 && /\.pdf(\?|$)/.test(url) && !refusesTransformations(error);
    throw isForbidden ? new PdfsForbidden() : error;
  }
}
