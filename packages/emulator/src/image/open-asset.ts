import { readFile } from 'node:fs/promises';
import sharp from 'sharp';
import type { RenderJob } from '../delivery/rendition.js';
import { pageOutOfRange } from '../pdf/page-range.js';
import { DEFAULT_DENSITY, drawPage } from '../pdf/pdfium.js';
import { badRequest, codeOf, notImplemented, Refusal } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import { invalidValue } from '../transformation/components.js';
import { lastParameter, type Step } from '../transformation/steps.js';
import type { Timing } from './encode.js';
import { Picture } from './picture.js';
import type { Variables } from './stage.js';

/** A stored image, ready to be decoded a page or frame at a time. */
export interface OpenedAsset {
  /** `index` counts from 0. */
  page(index: number): Promise<Picture>;
  /** The pace of its frames, if it can be an animation. */
  timing?: () => Promise<Timing>;
  /** What earlier steps have set, if it is the result of some. */
  variables?: Variables;
}

export const readOriginal = (job: RenderJob, asset: Asset): Promise<Buffer> =>
  readFile(job.originalPath(asset)).catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? new Refusal(404, `Resource not found - ${asset.publicId}`) : error;
  });

async function openPdf(job: RenderJob, asset: Asset, density = `${DEFAULT_DENSITY}`): Promise<OpenedAsset> {
  if (!/^[1-9]\d*$/.test(density)) throw invalidValue('dn', density);
  const bytes = await readOriginal(job, asset);
  return { page: async (index) => Picture.of(await drawPage(bytes, index, Number(density))) };
}

/** `steps` are those that will be applied to it, whose `dn_` is needed first. */
export async function openAsset(job: RenderJob, asset: Asset, steps: Step[]): Promise<OpenedAsset> {
  const { resourceType, format, width, height, pages = 1 } = asset;
  const density = lastParameter(steps, 'dn');
  if (format === 'pdf') return openPdf(job, asset, density);
  if (density !== undefined) throw notImplemented(`dn_${density} on anything but a PDF`);
  if (resourceType !== 'image' || format === 'heic' || !width || !height) {
    throw notImplemented(`Decoding ${format} (${asset.publicId})`);
  }
  const bytes = await readOriginal(job, asset);
  return {
    async timing() {
      const { delay, loop } = await sharp(bytes).metadata();
      return { delay, loop };
    },
    async page(index) {
      if (index >= pages) throw pageOutOfRange(pages, index + 1);
      return Picture.encoded(bytes, { width, height }, index, format === 'svg');
    },
  };
}

/** The page that a chain's own `pg_` picks, counted from 0. It is needed before the first step can run. */
export function chosenPage(steps: Step[]): number | undefined {
  const written = lastParameter(steps, 'pg');
  if (written === undefined) return undefined;
  if (!/^\d+$/.test(written)) throw notImplemented(`pg_${written}`);
  if (Number(written) === 0) throw badRequest('Invalid page in transformation: 0');
  return Number(written) - 1;
}
