import type { ReactiveElement } from 'lit';
import {
  hasPaidEffect,
  ladder,
  loadCode,
  paidWidths,
  pdfPageUrl,
  pdfUrl,
  resolveAsset,
  widthFor,
  type AssetOptions,
  type PageOptions,
  type Plain,
} from '@cld-elements/core';
import { loadOnce } from '../../controllers/load-once.js';
import { readSetting } from '../../controllers/settings.js';
import { signedUrl } from '../../controllers/signed-url.js';

/** Counting asks for this width too, so that the pages that it tries serve as thumbnails. */
export const thumbnailWidth = 192;

/** Where a viewer's pages and files come from. */
export interface PdfSource {
  name: string;
  /** Tells one way of fetching the same pages from another. */
  way: string;
  /** The most pages in one exported range. */
  longestRange: number;
  /** The widths at which pages are asked for. */
  widths: readonly number[];
  pageUrl(page: PageOptions): string;
  fileUrl(which?: { range?: string; optimised?: boolean }): string;
  count(signal: AbortSignal): Promise<number>;
  /** Fetches an export, where a plain request would not do. */
  download?(url: string, signal: AbortSignal): Promise<Blob>;
  /** Resolves to a page's picture, which is a canvas where an `<img>` cannot load it. */
  loadPage(url: string, signal: AbortSignal): Promise<HTMLImageElement | HTMLCanvasElement>;
}

export function loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  const image = new Image();
  image.alt = '';
  image.draggable = false;
  return loadOnce(image, url, signal, { patience: 'long' });
}

export const nameOf = (options: Plain<AssetOptions>): string =>
  Object(options.asset).original_filename ??
  resolveAsset(options)
    .publicId.replace(/\?.*/, '')
    .replace(/.*\/|\.pdf$/gi, '');

/** No page is asked for wider than this. */
export const widestPage = 2560;

export function pageWidths(options: Plain<AssetOptions>): number[] {
  const all = ladder(options.imageWidths);
  return hasPaidEffect(resolveAsset(options).components) ? paidWidths(all) : all;
}

/** Straight from Cloudinary. */
export function publicSource(viewer: ReactiveElement, options: Plain<AssetOptions>): PdfSource {
  const widths = pageWidths(options);
  const pageUrl = (page: PageOptions): string => pdfPageUrl(options, { ...page, width: widthFor(page.width, widths) });
  return {
    name: nameOf(options),
    way: readSetting(viewer, 'signed') ? 'signed' : 'public',
    // Cloudinary may keep no more than this of a multi-page file that it rewrites.
    longestRange: 100,
    widths,
    pageUrl,
    fileUrl: (which) => pdfUrl(options, which),
    async count(signal) {
      const { countPages } = await loadCode('the code that counts pages', () => import('./counting.js'));
      return countPages((page) => signedUrl(viewer, pageUrl({ page, width: thumbnailWidth }), signal), signal);
    },
    loadPage: async (url, signal) => loadImage(await signedUrl(viewer, url, signal), signal),
  };
}
