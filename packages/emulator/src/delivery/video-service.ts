import type { Cloud } from '../cloud.js';
import { conditionalReply } from '../http/conditional.js';
import type { Exchange } from '../http/exchange.js';
import { percentDecode } from '../http/percent-encoding.js';
import type { Reply } from '../http/reply.js';
import { notImplemented, Refusal } from '../refusal.js';
import { isOneOf, UPLOAD_TYPES, type Asset } from '../store/asset.js';
import { originalContent } from './content.js';

export const VIDEO_SERVICE_PREFIX = '_applet_/video_service/';

const SERVICES = new Map([
  ['transcription', { extension: '.transcript', contentType: 'application/json' }],
  ['chapters', { extension: '.vtt', contentType: 'text/vtt' }],
]);

const fromBase64 = (segments: string[]): string => Buffer.from(segments.join('/'), 'base64').toString();

/** Base64 has slashes of its own, so a first segment is a language only when all of them together name no video. */
function fileNameOf(service: string, segments: string[], isVideo: (publicId: string) => boolean): string {
  const whole = fromBase64(segments);
  if (isVideo(whole)) return service === 'chapters' ? `${whole}-chapters.vtt` : `${whole}.transcript`;
  const [language, ...rest] = segments;
  const translated = fromBase64(rest);
  if (service === 'transcription' && isVideo(translated)) return `${translated}.${language}.transcript`;
  throw new Refusal(404, 'Resource not found - no video has that ID');
}

/** A video's transcript or chapters, from the raw file that lies beside it. `path` is what follows the prefix. */
export async function videoServiceReply(cloud: Cloud, exchange: Exchange, path: string): Promise<Reply> {
  const [service = '', type, ...rest] = percentDecode(path, 'path').split('/');
  const { extension, contentType } = SERVICES.get(service) ?? {};
  if (!extension || !contentType) throw notImplemented(`The video service "${service}"`);
  const name = rest.join('/');
  if (!isOneOf(UPLOAD_TYPES, type) || !name.endsWith(extension)) throw new Refusal(404, `Resource not found - ${path}`);
  // How Cloudinary guards the others is not documented, and an open door here would hide that.
  if (type !== 'upload') throw notImplemented(`The ${service} of a video of type ${type}`);

  const find = (resourceType: Asset['resourceType'], publicId: string): Asset | undefined =>
    cloud.assets.find({ resourceType, type, publicId });
  const segments = name.slice(0, -extension.length).split('/');
  const fileName = fileNameOf(service, segments, (publicId) => find('video', publicId) !== undefined);
  const file = find('raw', fileName);
  if (!file) throw new Refusal(404, `Resource not found - ${fileName}`);
  const { body, etag } = await originalContent(cloud, file);
  const headers = { 'Content-Type': contentType, 'Cache-Control': 'no-cache', ETag: `"${etag}"` };
  return conditionalReply(exchange.headers, { status: 200, headers, body });
}
