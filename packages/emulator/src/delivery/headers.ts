import { lastSegment, type Asset } from '../store/asset.js';
import { contentTypeOf, splitExtension } from '../store/formats.js';

/** The file that goes out, original or derived. */
export interface Delivered {
  format?: string;
  width?: number;
  height?: number;
  bytes: number;
  etag: string;
  /** Milliseconds of rendering. Absent when nothing had to be rendered. */
  renderTime?: number;
  /** The request headers that chose it. */
  vary?: string[];
  approximated?: boolean;
}

function serverTiming(asset: Asset, { width, height, bytes, format, renderTime }: Delivered): string {
  const facts = {
    width,
    height,
    bytes,
    format,
    owidth: asset.width,
    oheight: asset.height,
    obytes: asset.bytes,
    oformat: asset.format,
    du: asset.streams?.duration,
    fps: asset.streams?.frame_rate,
    vc: asset.streams?.video?.codec,
  };
  const info = Object.entries(facts)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${typeof value === 'string' ? `\\"${value}\\"` : value}`);
  const duration = Math.round(renderTime ?? 0);
  return [
    `cld-akam;dur=${duration};desc=${renderTime === undefined ? 'hit' : 'miss'}`,
    ...(renderTime === undefined ? [] : [`cloudinary;dur=${duration}`, `transformation;dur=${duration}`]),
    `content-info;desc="${info.join(',')}"`,
  ].join(',');
}

const extensionOf = (asset: Asset, { format }: Delivered): string | undefined =>
  format ?? splitExtension(asset.publicId).extension;

export const deliveryHeaders = (asset: Asset, delivered: Delivered): Record<string, string> => ({
  'Content-Type': contentTypeOf(extensionOf(asset, delivered)),
  'Accept-Ranges': 'bytes',
  'Cache-Control': `${delivered.vary?.length ? 'private' : 'public'}, no-transform, immutable, max-age=2592000`,
  ETag: `"${delivered.etag}"`,
  'Last-Modified': new Date(asset.createdAt).toUTCString(),
  'Server-Timing': serverTiming(asset, delivered),
  ...(delivered.vary?.length && { Vary: delivered.vary.join() }),
  ...(delivered.approximated && { 'X-Cld-Emulator': 'approximated' }),
  // An uploaded SVG can hold scripts, which must not run on the origin of the control routes.
  ...(extensionOf(asset, delivered)?.toLowerCase() === 'svg' && { 'Content-Security-Policy': "script-src 'none'" }),
});

/** The `Content-Disposition` of a download. Without a name in the URL, the file keeps the one it was uploaded with. */
export function attachmentHeader(asset: Asset, delivered: Delivered, name: string | undefined): string {
  const id = lastSegment(asset.publicId);
  const stem =
    name ?? asset.originalFilename ?? (asset.format && asset.type !== 'fetch' ? id : splitExtension(id).stem);
  const extension = extensionOf(asset, delivered);
  const filename = extension ? `${stem}.${extension}` : stem;
  const plain = filename.replace(/[^ -~]|["\\%]/gu, '_');
  if (plain === filename) return `attachment; filename="${plain}"`;
  const encoded = Buffer.from(filename)
    .toString('latin1')
    .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
