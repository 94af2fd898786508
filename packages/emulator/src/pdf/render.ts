import type { RenderJob, Rendition } from '../delivery/rendition.js';
import { parseQuality } from '../image/encode.js';
import { readOriginal } from '../image/open-asset.js';
import { badRequest, messageOf, notImplemented } from '../refusal.js';
import { canonicalFormat } from '../store/formats.js';
import { lastParameter, omit, type Step } from '../transformation/steps.js';
import { pagesIn } from './page-range.js';

/** Whether a PDF is asked for as a PDF, rather than as a picture of a page. */
export const staysPdf = ({ asset, steps, format }: Pick<RenderJob, 'asset' | 'steps' | 'format'>): boolean =>
  asset.format === 'pdf' && canonicalFormat(lastParameter(steps, 'f') ?? format ?? 'pdf') === 'pdf';

function assertOnlyPages(steps: Step[]): void {
  for (const step of steps) {
    if (step.kind !== 'action') throw notImplemented(`A ${step.kind} in a PDF that is delivered as a PDF`);
    const { params, flags } = omit(step, ['pg', 'q', 'f']);
    const others = [...Object.entries(params).map((pair) => pair.join('_')), ...flags.map((flag) => `fl_${flag}`)];
    if (others[0]) throw notImplemented(`${others[0]} in a PDF that is delivered as a PDF`);
  }
}

/** Derives a PDF from a PDF: some of its pages, or the same pages packed more tightly. */
export async function renderPdf(job: RenderJob): Promise<Rendition> {
  assertOnlyPages(job.steps);
  const range = lastParameter(job.steps, 'pg');
  if (range !== undefined && /^(name|embedded):/.test(range)) throw notImplemented(`pg_${range}`);
  const quality = lastParameter(job.steps, 'q');
  parseQuality(quality);
  const original = await readOriginal(job, job.asset);
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  // The empty password opens a file that is locked only against editing.
  const source = await PDFDocument.load(original, { password: '', updateMetadata: false }).catch((error: unknown) => {
    throw badRequest(`Invalid PDF file: ${messageOf(error)}`);
  });
  // Cloudinary's `q_` also recompresses the images inside.
  const facts = { format: 'pdf', approximated: quality !== undefined };
  if (range === undefined) {
    const packed = Buffer.from(await source.save({ updateFieldAppearances: false }));
    return { ...facts, body: packed.length < original.length ? packed : original };
  }
  const excerpt = await PDFDocument.create({ updateMetadata: false });
  for (const page of await excerpt.copyPages(source, pagesIn(range, source.getPageCount()))) excerpt.addPage(page);
  return { ...facts, body: Buffer.from(await excerpt.save()) };
}
