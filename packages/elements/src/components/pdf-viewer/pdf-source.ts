import {
  CldError,
  countPages,
  fetchBlob,
  pdfPageUrl,
  pdfUrl,
  resolveAsset,
  toCldError,
  type AssetOptions,
  type PageOptions,
  type Plain,
} from '@cld-elements/core';

/** Counting asks for this width too, so that the pages that it tries serve as thumbnails. */
export const thumbnailWidth = 192;

/** Where a viewer's pages and files come from. */
export interface PdfSource {
  name: string;
  /** The most pages in one exported range. */
  longestRange: number;
  pageUrl(page: PageOptions): string;
  fileUrl(which?: { range?: string; optimised?: boolean }): string;
  count(signal: AbortSignal): Promise<number>;
  /** Fetches an export, or throws why it cannot. */
  download(url: string, signal: AbortSignal): Promise<Blob>;
  /** Fetches and draws a page, where an `<img>` cannot load it. */
  drawPage?(url: string, signal: AbortSignal): Promise<HTMLCanvasElement>;
}

/** Free accounts deliver a PDF's pages, and by default not the file. */
export class PdfsForbidden extends CldError {
  constructor() {
    const remedy = 'Turn on "Allow delivery of PDF and ZIP files" in its security settings.';
    super('unauthorized', `This Cloudinary account does not deliver PDF files. ${remedy}`, 401);
  }
}

export const nameOf = (options: Plain<AssetOptions>): string =>
  Object(options.asset).original_filename ??
  resolveAsset(options)
    .publicId.replace(/\?.*/, '')
    .replace(/.*\/|\.pdf$/gi, '');

/** Straight from Cloudinary. */
export const publicSource = (options: Plain<AssetOptions>): PdfSource => ({
  name: nameOf(options),
  // Cloudinary may keep no more than this of a multi-page file that it rewrites.
  longestRange: 100,
  pageUrl: (page) => pdfPageUrl(options, page),
  fileUrl: (which) => pdfUrl(options, which),
  count: (signal) => countPages((page) => pdfPageUrl(options, { page, width: thumbnailWidth }), signal),
  async download(url, signal) {
    try {
      return await fetchBlob(url, signal);
    } catch (error) {
      if (toCldError(error).status !== 401 || !/\.pdf(\?|$)/.test(url)) throw error;
      throw new PdfsForbidden();
    }
  },
});
