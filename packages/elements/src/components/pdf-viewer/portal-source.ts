import {
  callServer,
  fetchServerFile,
  persistently,
  resolveAsset,
  type AssetOptions,
  type HeaderSource,
  type Plain,
} from '@cld-elements/core';
import { drawPicture } from '../../base/draw-picture.js';
import { nameOf, type PdfSource } from './pdf-source.js';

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
