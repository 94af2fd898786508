import * as v from 'valibot';
import { defaultDensity, defaultWidths, parsePageRange, pdfPageUrl, widthFor } from '@cld-elements/core';
import { signing } from '../delivery.js';
import { leasedBody } from '../pdf/leased-body.js';
import { reserveRoom, withOriginal } from '../pdf/original.js';
import { admit } from '../pdf/portal-visit.js';
import { Refusal, stopIfLeft } from '../refusal.js';
import { readQuery, storablePath, type Route } from '../route.js';
import { deliver, expectType, type Upstream } from '../upstream.js';

const whole = v.pipe(v.string(), v.digits(), v.transform(Number), v.minValue(1));
const query = v.object({
  publicId: storablePath,
  page: v.optional(whole, '1'),
  width: v.optional(whole, '1280'),
  format: v.optional(v.picklist(['auto', 'jpg', 'png']), 'auto'),
  range: v.optional(v.pipe(v.string(), v.maxLength(2000))),
});

const privateHeaders = { 'cache-control': 'private, no-store', 'x-content-type-options': 'nosniff' };

/** An SVG is an image too, but could run script on the app's origin. */
const pageTypes = new Set(['image/jpeg', 'image/png', 'image/webp', 'image/avif', 'image/jxl', 'image/jp2']);

function pagesIn(range: string | undefined, pageCount: number): number[] | undefined {
  try {
    return range === undefined ? undefined : parsePageRange(range, pageCount);
  } catch (error) {
    throw new Refusal(400, 'invalid-request', (error as Error).message);
  }
}

function attachmentHeader(fileName: string): string {
  const escaped = encodeURIComponent(fileName).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename*=UTF-8''${escaped}`;
}

/** `GET pdf/info`: a document's name, size and page count. */
export const pdfInfo: Route = async (request, settings) => {
  const visit = await admit(request, settings, 'pdf/view', readQuery(request, query).publicId);
  const { name, bytes, pages, isRaw } = visit.facts;
  if (!isRaw) return { name, bytes, pages };
  // Opening it tells an encrypted or a damaged file from one that was only uploaded the wrong way.
  const lease = await reserveRoom(visit, settings);
  try {
    return await withOriginal(visit, settings, lease, () => {
      const remedy = 'Upload it as an image.';
      throw new Refusal(422, 'raw', `"${name}" is stored as a raw file, which has no page images. ${remedy}`);
    });
  } finally {
    lease.release();
  }
};

/** `GET pdf/page`: one page as an image, with the viewer's name in its pixels. */
export const pdfPage: Route = async (request, settings) => {
  const { publicId, page, width, format } = readQuery(request, query);
  const { mark, facts } = await admit(request, settings, 'pdf/view', publicId);
  if (facts.isRaw || page > facts.pages) throw new Refusal(404, 'not-found', `"${facts.name}" has no page ${page}.`);
  const asset = { ...signing(settings), publicId, type: 'authenticated', version: facts.version };
  const options = {
    page,
    format,
    width: widthFor(Math.max(192, Math.min(2560, width)), defaultWidths),
    watermark: mark,
    fontFamily: settings.pdf?.pageFont,
  };
  const modernFormats = request.headers.get('accept')?.match(/image\/(webp|avif)/g);
  const fetchAt = (density?: number): Promise<Upstream> =>
    deliver(pdfPageUrl(asset, { ...options, density }), modernFormats?.join() ?? 'image/*', request, settings);
  const upstream = await fetchAt().catch((error: unknown) => {
    // A large slide has too many pixels at the usual density, and enough at the default one.
    const isTooLarge = error instanceof Refusal && /megapixels/i.test(error.message);
    return isTooLarge ? fetchAt(defaultDensity) : Promise.reject(error);
  });
  await expectType(upstream, (type) => pageTypes.has(type));
  return new Response(upstream.body, {
    headers: { ...privateHeaders, 'content-type': `${upstream.headers.get('content-type')}` },
  });
};

/** `GET pdf/download`: the document, or a range of it, stamped on every page. */
export const pdfDownload: Route = async (request, settings) => {
  const { publicId, range } = readQuery(request, query);
  const visit = await admit(request, settings, 'pdf/download', publicId);
  const { viewer, mark: text, facts } = visit;
  const { signal } = request;
  const lease = await reserveRoom(visit, settings);
  try {
    const { fontFor, stamp } = await import('../pdf/stamp.js');
    const font = fontFor(text, settings.pdf?.fonts);
    const { bytes, pages } = await withOriginal(visit, settings, lease, async (document) => {
      const pages = pagesIn(range, document.getPageCount());
      return { pages, bytes: await stamp(document, { name: facts.name, text, font, pages, signal }) };
    });
    stopIfLeft(signal);
    await settings.onDownload?.({ publicId, viewer, request, pages });
    return new Response(leasedBody(bytes, lease, signal), {
      headers: {
        ...privateHeaders,
        'content-type': 'application/pdf',
        'content-length': `${bytes.length}`,
        'content-disposition': attachmentHeader(`${facts.name}.pdf`),
      },
    });
  } catch (error) {
    lease.release();
    throw error;
  }
};
