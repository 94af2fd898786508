import {
  callServer,
  defaultWidths,
  fail,
  fetchServerFile,
  persistently,
  resolveAsset,
  type AssetOptions,
  type HeaderSource,
  type Plain,
} from '@cld-elements/core';
import { drawPicture } from '../../base/draw-picture.js';
import { serverHeaders, serverRoute } from '../../controllers/server.js';
import { loadImage, nameOf, type PdfSource } from './pdf-source.js';

export { ServerLink } from '../../controllers/server-link.js';

/** Through the server package, which authorizes each request and adds the viewer's own watermark. */
export function portalSource(viewer: Element, options: Plain<AssetOptions>, headers: HeaderSource): PdfSource {
  const routes = serverRoute(viewer, 'pdf') ?? fail('invalid-option', 'secure needs server to be set.');
  // An `<img>` could send none.
  const hasHeaders = serverHeaders(viewer) !== undefined;
  const { publicId } = resolveAsset(options);
  const url = (route: string, query: Record<string, string> = {}): string =>
    `${routes}/${route}?${new URLSearchParams({ publicId, ...query })}`;

  async function drawPage(pageUrl: string, signal: AbortSignal): Promise<HTMLCanvasElement> {
    const blob = await persistently(() => fetchServerFile(pageUrl, { accept: 'image/webp', headers, signal }), signal);
    return drawPicture(blob, pageUrl);
  }

  const source: PdfSource = {
    name: nameOf(options),
    way: hasHeaders ? 'drawn' : 'shown',
    longestRange: Infinity,
    widths: defaultWidths,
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
    loadPage: hasHeaders ? drawPage : loadImage,
  };
  return source;
}
