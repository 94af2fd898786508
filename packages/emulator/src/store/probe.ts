import { open, readFile } from 'node:fs/promises';
import sharp from 'sharp';
import { measurePdf } from '../pdf/pdfium.js';
import { badRequest, Refusal } from '../refusal.js';
import type { MediaFacts, ResourceType } from './asset.js';
import { canonicalFormat } from './formats.js';
import { probeStreams } from './probe-streams.js';

/** Leading bytes, read as Latin-1, and the format that they announce. The first match wins. */
const SIGNATURES: [RegExp, 'image' | 'video', string][] = [
  [/^%PDF-/, 'image', 'pdf'],
  [/^\xff\xd8\xff/, 'image', 'jpg'],
  [/^\x89PNG/, 'image', 'png'],
  [/^GIF8[79]a/, 'image', 'gif'],
  [/^RIFF.{4}WEBP/s, 'image', 'webp'],
  [/^(II\*\0|MM\0\*)/, 'image', 'tiff'],
  [/^.{4}ftyp(avi[fs]|hei[cx]|m[is]f1)/s, 'image', 'heic'],
  [/^(\xef\xbb\xbf)?\s*(<(\?xml|!--|!DOCTYPE svg).*)?<svg[\s>]/s, 'image', 'svg'],
  [/^.{4}ftypqt/s, 'video', 'mov'],
  [/^.{4}ftypM4A/s, 'video', 'm4a'],
  [/^.{4}ftyp/s, 'video', 'mp4'],
  [/^.E\xdf\xa3.{0,60}webm/s, 'video', 'webm'],
  [/^.E\xdf\xa3/s, 'video', 'mkv'],
  [/^RIFF.{4}AVI /s, 'video', 'avi'],
  [/^RIFF.{4}WAVE/s, 'video', 'wav'],
  [/^OggS.{0,80}theora/s, 'video', 'ogv'],
  [/^OggS/, 'video', 'ogg'],
  [/^fLaC/, 'video', 'flac'],
  [/^(ID3|\xff[\xfb\xfa\xf3\xf2\xe3])/, 'video', 'mp3'],
];

async function leadingBytes(path: string): Promise<string> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(2048), 0, 2048, 0).finally(() => file.close());
  return buffer.toString('latin1', 0, bytesRead);
}

async function probeImage(path: string, format: string): Promise<MediaFacts | undefined> {
  try {
    // An SVG that is read from memory has no base path, so it cannot pull in the files beside it.
    const input = format === 'svg' ? await readFile(path) : path;
    const { autoOrient, pages = 1, compression } = await sharp(input, { limitInputPixels: false }).metadata();
    return { resourceType: 'image', format: compression === 'av1' ? 'avif' : format, ...autoOrient, pages };
  } catch {
    return undefined;
  }
}

/** Only an upload that insists on an image is told why a PDF cannot be one. */
async function probePdf(path: string, mayBeRaw: boolean): Promise<MediaFacts> {
  try {
    return { resourceType: 'image', format: 'pdf', ...(await measurePdf(await readFile(path))) };
  } catch (error) {
    if (mayBeRaw && error instanceof Refusal) return { resourceType: 'raw' };
    throw error;
  }
}

async function probeVideo(path: string, format: string): Promise<MediaFacts | undefined> {
  const facts = await probeStreams(path);
  return facts && { resourceType: 'video', format: canonicalFormat(format), ...facts };
}

/** Identifies a file by its content. With `auto`, what is neither image nor video is raw. */
export async function probe(path: string, wanted: ResourceType | 'auto'): Promise<MediaFacts> {
  if (wanted === 'raw') return { resourceType: 'raw' };
  const head = await leadingBytes(path);
  const [, kind, format] = SIGNATURES.find(([pattern]) => pattern.test(head)) ?? [];
  if (format && (wanted === 'auto' || wanted === kind)) {
    if (format === 'pdf') return probePdf(path, wanted === 'auto');
    const facts = await (kind === 'image' ? probeImage(path, format) : probeVideo(path, format));
    if (facts) return facts;
  }
  if (wanted === 'auto') return { resourceType: 'raw' };
  throw badRequest(wanted === 'image' ? 'Invalid image file' : 'Unsupported video format or file');
}
