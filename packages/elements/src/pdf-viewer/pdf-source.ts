import { callServer } from '../../../core/src/call-server.js';
import { failureOf } from '../../../core/src/delivery-failure.js';
import { CldError } from '../../../core/src/error.js';
import { codeForStatus } from '../../../core/src/status.js';
import { countPages } from '../../../core/src/pdf/page-count.js';
import { pdfPageUrl, pdfUrl, type PageOptions } from '../../../core/src/pdf/pdf-url.js';
import { resolveAsset, type AssetOptions, type Plain } from '../../../core/src/url/asset.js';

/** Where a viewer's pages and files come from. */
export interface PdfSource {
  name: string;
  /** The most pages in one exported range. */
  longestRange: number;
  pageUrl(page: PageOptions): string;
  fileUrl(which?: { range?: string; optimised?: boolean }): string;
  count(signal: AbortSignal): Promise<number>;
  /** Why an export's request failed. */
  explain(url: string, response?: Response): Promise<CldError>;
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
  count: (signal) => countPages((page) => pdfPageUrl(options, { page, width: 192 }), signal),
  async explain(url, response) {
    if (response?.status !== 401 || !/\.pdf(\?|$)/.test(url)) return failureOf(url, response);
    return new CldError(
      'unauthorized',
      'This Cloudinary account does not deliver PDF files. Turn on "Allow delivery of PDF and ZIP files" in its security settings.',
      401,
    );
  },
});

/** Through the server package, which authorizes each request and adds the viewer's own watermark. */
export function portalSource(options: Plain<AssetOptions>, routes: string): PdfSource {
  const { publicId } = resolveAsset(options);
  const url = (route: string, query: Record<string, string> = {}): string =>
    `${routes}/${route}?${new URLSearchParams({ publicId, ...query })}`;
  const source: PdfSource = {
    name: nameOf(options),
    longestRange: Infinity,
    pageUrl: ({ page, width, format = 'auto' }) => url('page', { page: `${page}`, width: `${width}`, format }),
    fileUrl: ({ range } = {}) => url('download', range ? { range } : {}),
    async count(signal) {
      const body = await callServer<{ pages: number; name: string }>(url('info'), { signal });
      if (!body.pages) throw new CldError('decode', `${routes}/info gave no page count. Check server.`);
      source.name = Object(options.asset).original_filename ?? body.name;
      return body.pages;
    },
    async explain(failed, response) {
      const message = (await response?.json().catch(() => undefined))?.error?.message;
      return response && message
        ? new CldError(codeForStatus(response.status), message, response.status)
        : failureOf(failed, response);
    },
  };
  return source;
}
