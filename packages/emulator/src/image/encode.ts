import sharp from 'sharp';
import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import { canonicalFormat, isKnownFormat } from '../store/formats.js';
import { invalidValue } from '../transformation/components.js';
import { isOpaque, type Raster, type Size } from './raster.js';
import type { Output, Rendering } from './stage.js';

const RASTER_FORMATS = ['jpg', 'png', 'webp', 'avif', 'gif', 'tiff'] as const;
export type RasterFormat = (typeof RASTER_FORMATS)[number];

const MAX_WEBP_SIDE = 16_383;
const DEFAULT_QUALITY = 85;
const AUTO_QUALITY = new Map(
  Object.entries({ auto: 75, 'auto:best': 88, 'auto:good': 75, 'auto:eco': 60, 'auto:low': 45 }),
);

export interface Timing {
  delay?: number[];
  loop?: number;
}

/** The format to deliver: `f_` wins over the extension, which wins over the original's. */
export const namedFormat = ({ job, output }: Rendering): string =>
  canonicalFormat(output.format ?? job.format ?? job.asset.format ?? 'png');

/** The named format, if it is one that sharp writes or that is left to the emulator to choose. */
export function requestedFormat(rendering: Rendering): RasterFormat | 'svg' | 'auto' {
  const name = namedFormat(rendering);
  if (/^auto(:image|:animated)?$/.test(name)) return 'auto';
  if (isOneOf([...RASTER_FORMATS, 'svg'], name)) return name;
  throw isKnownFormat(name) || name === 'auto:video'
    ? notImplemented(`The format ${name} (f_${name})`)
    : invalidValue('f', name);
}

const fitsWebp = ({ width, height }: Size): boolean => Math.max(width, height) <= MAX_WEBP_SIDE;

/** WebP comes before AVIF, which is smaller but takes many times as long to encode. */
export function negotiateFormat(accepted: string[], raster: Raster, animated: boolean): RasterFormat {
  if (accepted.includes('webp') && fitsWebp(raster)) return 'webp';
  if (animated) return 'gif';
  if (accepted.includes('avif') && fitsWebp(raster)) return 'avif';
  return isOpaque(raster) ? 'jpg' : 'png';
}

export function parseQuality(text: string | undefined): { quality: number; chromaSubsampling?: string } {
  if (text === undefined) return { quality: DEFAULT_QUALITY };
  const [, level = '', chroma] = /^(\d+|auto(?::[a-z]+)?)(?::(420|444))?$/.exec(text) ?? [];
  const quality = AUTO_QUALITY.get(level) ?? Number(level);
  if (quality >= 1 && quality <= 100) return { quality, chromaSubsampling: chroma && [...chroma].join(':') };
  throw /^(jpegmini|auto(:\w+)?:sensitive|\d+:qmax_\d+$)/.test(text)
    ? notImplemented(`q_${text}`)
    : invalidValue('q', text);
}

/** Encodes one frame, or several of the same size as an animation. No metadata is written. */
export function encode(
  frames: [Raster, ...Raster[]],
  format: RasterFormat,
  output: Output,
  timing: Timing = {},
): Promise<Buffer> {
  const [{ width, height, data }] = frames;
  if ((format === 'webp' || format === 'avif') && !fitsWebp({ width, height })) {
    throw badRequest(`Maximum ${format} width/height is ${MAX_WEBP_SIDE}. Requested ${width}x${height}`);
  }
  const { quality, chromaSubsampling } = parseQuality(output.quality);
  const { progressive = false, lossy = false } = output;
  const raw = { width, height: height * frames.length, channels: 4, pageHeight: height } as const;
  const image = sharp(frames.length > 1 ? Buffer.concat(frames.map((frame) => frame.data)) : data, { raw });
  if (frames.every(isOpaque)) image.removeAlpha();
  else if (format === 'jpg') image.flatten({ background: 'white' });
  if (output.embedsProfile) image.withIccProfile('srgb');

  const usesPalette = lossy || (output.quality !== undefined && quality < 100);
  const encoders = {
    jpg: () => image.jpeg({ quality, progressive, ...(chromaSubsampling && { chromaSubsampling }) }),
    png: () => image.png({ progressive, ...(usesPalette && { palette: true, quality, effort: 1 }) }),
    webp: () => image.webp({ quality, effort: 2, lossless: quality === 100, ...timing }),
    // AVIF's scale runs higher: 50 looks about like a JPEG at 75.
    avif: () =>
      image.avif({ quality: Math.ceil(quality * 0.67), effort: 0, chromaSubsampling: chromaSubsampling ?? '4:2:0' }),
    gif: () => image.gif({ effort: 1, progressive, ...timing }),
    tiff: () => image.tiff({ compression: 'lzw' }),
  };
  return encoders[format]().toBuffer();
}
