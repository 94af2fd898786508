import {
  callServer,
  CldError,
  countPages,
  fetchBlob,
  fetchServerFile,
  pdfPageUrl,
  pdfUrl,
  persistently,
  resolveAsset,
  toCldError,
  type AssetOptions,
  type HeaderSource,
  type PageOptions,
  type Plain,
} from '@cld-elements/core';
import { drawPicture } from '../../base/draw-picture.js';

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

const nameOf = (options: Plain<AssetOptions>): string =>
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
      const remedy = 'Turn on "Allow delivery of PDF and ZIP files" in its security settings.';
      throw new CldError('unauthorized', `This Cloudinary account does not deliver PDF files. ${remedy}`, 401);
    }
  },
});

export interface Portal {
  /** The URL of the server package's `pdf` routes. */
  routes: string;
  headers: HeaderSource;
  /** Whether there are any headers, which an `<img>` could not send. */
  hasHeaders: boolean;
}

/** Through the server package, which authorizes each request and adds the viewer's own watermark. */
export function portalSource(options: Plain<AssetOptions>, { routes, headers, hasHeaders }: Portal): PdfSource {
  const { publicId } = resolveAsset(options);
  const url = (route: string, query: Record<string, string> = {}): string =>
    `${routes}/${route}?${new URLSearchParams({ publicId, ...query })}`;

  async function drawPage(pageUrl: string, signal: AbortSignal): Promise<HTMLCanvasElement> {
    const blob = await persistently(() => fetchServerFile(pageUrl, { accept: 'image/webp', headers, signal }), signal);
    return drawPicture(blob, pageUrl);
  }

  const source: PdfSource = {
    name: nameOf(options),
    longestRange: Infinity,
    pageUrl: ({ page, width, format = 'auto' }) => url('page', { page: `${page}`, width: `${width}`, format }),
    fileUrl: ({ range } = {}) => url('download', range ? { range } : {}),
    async count(signal) {
      const info = await callServer<{ pages: number; name: string }>(url('info'), {
        headers,
        signal,
        isExpected: ({ pages = 0 }) => pages > 0,
      });
      source.name = Object(options.asset).original_filename ?? info.name;
      return info.pages;
    },
    // A large document may wait for its turn before it is stamped.
    download: (fileUrl, signal) => fetchServerFile(fileUrl, { headers, signal, timeout: 300_000 }),
    drawPage: hasHeaders ? drawPage : undefined,
  };
  return source;
}
