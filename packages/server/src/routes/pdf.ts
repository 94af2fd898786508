import * as v from 'valibot';
import { defaultWidths, widthFor } from '../../../core/src/image/widths.js';
import { parsePageRange } from '../../../core/src/pdf/page-range.js';
import { pdfPageUrl } from '../../../core/src/pdf/pdf-url.js';
import { assetUrl } from '../../../core/src/url/asset-url.js';
import { callResource } from '../admin-api.js';
import { groupOf } from '../cache.js';
import { deliver, signing } from '../delivery.js';
import type { Action, Resource, Settings, Viewer } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, readQuery, storablePath, type Route } from '../route.js';

const whole = v.pipe(v.string(), v.digits(), v.transform(Number), v.minValue(1));
const query = v.object({
  publicId: storablePath,
  page: v.optional(whole, '1'),
  width: v.optional(whole, '1280'),
  format: v.optional(v.picklist(['auto', 'jpg', 'png']), 'auto'),
  range: v.optional(v.pipe(v.string(), v.maxLength(2000))),
});

interface Facts {
  name: string;
  bytes: number;
  pages: number;
  version: number;
  isRaw: boolean;
}

type Visit = v.InferOutput<typeof query> & { viewer: Viewer; mark: string; facts: Facts };

const headers = { 'cache-control': 'private, no-store', 'x-content-type-options': 'nosniff' };

async function factsOf(settings: Settings, publicId: string): Promise<Facts> {
  const lookUp = (resourceType: string): Promise<Resource> =>
    callResource(settings, { publicId, resourceType, type: 'authenticated' }, { query: { pages: true } });
  // Cloudinary can store an encrypted PDF only as a raw file.
  const found = await lookUp('image').catch((error: unknown) =>
    error instanceof Refusal && error.status === 404 ? lookUp('raw') : Promise.reject(error),
  );
  const { format, bytes = 0, pages = 1, version = 0, resource_type, display_name } = found;
  if (resource_type !== 'raw' && format !== 'pdf') throw new Refusal(422, 'corrupt', `"${publicId}" is not a PDF.`);
  return {
    name: `${display_name ?? publicId}`.replace(/.*\/|\.pdf$/gi, ''),
    bytes,
    pages: Number(pages),
    version,
    isRaw: resource_type === 'raw',
  };
}

/** Every route starts here: nothing is looked up, let alone delivered, for someone who has no name to stamp. */
async function admit(request: Request, settings: Settings, action: Action): Promise<Visit> {
  const asked = readQuery(request, query);
  const viewer = await authorized(settings, request, action, { publicId: asked.publicId });
  const mark =
    (viewer?.name || viewer?.id)
      ?.normalize()
      .replace(/\p{Cf}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim() ?? '';
  if (!viewer || !/[\p{L}\p{N}]/u.test(mark) || mark.length > 120) {
    throw new Refusal(
      403,
      'no-identity',
      'For a PDF, authorize must return a viewer with an id or a name of 1 to 120 characters to stamp.',
    );
  }
  const facts = await settings.cache.get({
    group: groupOf(asked.publicId),
    key: ['pdf', asked.publicId],
    maxAge: (settings.maxAge?.assets ?? 300) * 1000,
    load: () => factsOf(settings, asked.publicId),
  });
  return { ...asked, viewer, mark, facts };
}

async function open(
  request: Request,
  settings: Settings,
  { publicId, facts }: Visit,
): Promise<import('@cantoo/pdf-lib').PDFDocument> {
  const limit = settings.pdf?.maxBytes ?? 100e6;
  const tooLarge = new Refusal(
    413,
    'too-large',
    `"${facts.name}" is over the ${limit} bytes that the server will stamp.`,
  );
  if (facts.bytes > limit) throw tooLarge;
  const where = facts.isRaw ? ({ resourceType: 'raw' } as const) : { extension: 'pdf' };
  const url = assetUrl({ ...signing(settings), publicId, type: 'authenticated', version: facts.version, ...where });
  const parts: Uint8Array[] = [];
  let size = 0;
  // The file may have been replaced since its size was looked up.
  for await (const part of ((await deliver(url, 'application/pdf', request.signal)).body ??
    []) as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > limit) throw tooLarge;
    parts.push(part);
  }
  return (await import('../pdf/stamp.js')).openPdf(Buffer.concat(parts), facts.name);
}

/** `GET pdf/info`: a document's name, size and page count. */
export const pdfInfo: Route = async (request, settings) => {
  const visit = await admit(request, settings, 'pdf/view');
  const { name, bytes, pages, isRaw } = visit.facts;
  if (!isRaw) return { name, bytes, pages };
  // Opening it tells an encrypted or a damaged file from one that was only uploaded the wrong way.
  await open(request, settings, visit);
  throw new Refusal(422, 'raw', `"${name}" is stored as a raw file, which has no page images. Upload it as an image.`);
};

/** `GET pdf/page`: one page as an image, with the viewer's name in its pixels. */
export const pdfPage: Route = async (request, settings) => {
  const { publicId, page, width, format, mark, facts } = await admit(request, settings, 'pdf/view');
  if (facts.isRaw || page > facts.pages) throw new Refusal(404, 'not-found', `"${facts.name}" has no page ${page}.`);
  const url = pdfPageUrl(
    { ...signing(settings), publicId, type: 'authenticated', version: facts.version },
    {
      page,
      format,
      width: widthFor(Math.max(192, Math.min(2560, width)), defaultWidths),
      watermark: mark,
      fontFamily: settings.pdf?.pageFont,
    },
  );
  const response = await deliver(
    url,
    request.headers
      .get('accept')
      ?.match(/image\/(webp|avif)/g)
      ?.join() ?? 'image/*',
    request.signal,
  );
  return new Response(response.body, {
    headers: { ...headers, 'content-type': response.headers.get('content-type') ?? 'image/jpeg' },
  });
};

/** `GET pdf/download`: the document, or a range of it, stamped on every page. */
export const pdfDownload: Route = async (request, settings) => {
  const visit = await admit(request, settings, 'pdf/download');
  const { publicId, viewer, mark, range, facts } = visit;
  const { fontFor, stamp } = await import('../pdf/stamp.js');
  const font = await fontFor(mark, settings.pdf?.fonts);
  const document = await open(request, settings, visit);
  let pages: number[] | undefined;
  try {
    pages = range === undefined ? undefined : parsePageRange(range, document.getPageCount());
  } catch (error) {
    throw new Refusal(400, 'invalid-request', (error as Error).message);
  }
  const bytes = await stamp(document, mark, font, pages);
  await settings.onDownload?.({ publicId, viewer, request, pages });
  const name = encodeURIComponent(`${facts.name}.pdf`).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return new Response(bytes as Uint8Array<ArrayBuffer>, {
    headers: {
      ...headers,
      'content-type': 'application/pdf',
      'content-disposition': `attachment; filename*=UTF-8''${name}`,
    },
  });
};
