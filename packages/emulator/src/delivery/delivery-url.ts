import { percentDecode } from '../http/percent-encoding.js';
import { badRequest, notImplemented, Refusal } from '../refusal.js';
import { isOneOf, RESOURCE_TYPES, UPLOAD_TYPES, type AssetName } from '../store/asset.js';
import { canonicalFormat, isMediaFormat, splitExtension } from '../store/formats.js';
import { splitStreamPart, type StreamPart } from './playlists.js';

export interface DeliveryUrl extends Omit<AssetName, 'type'> {
  type: AssetName['type'] | 'list';
  /** Set for `/any/list/`, which spans the resource types. */
  anyResourceType: boolean;
  signature?: string;
  /** The part of the path that a signature covers. */
  signedText: string;
  /** Still percent-encoded. */
  transformation: string;
  /** The format that the extension asks for. */
  format?: string;
  suffix?: string;
  /** The playlist or segment asked for, of the stream that the rest describes. */
  part?: StreamPart['part'];
}

const SEO_PREFIXES = new Map([
  ['images', ['image', 'upload']],
  ['videos', ['video', 'upload']],
  ['files', ['raw', 'upload']],
  ['private_images', ['image', 'private']],
  ['authenticated_images', ['image', 'authenticated']],
]);

const isVersion = (segment: string): boolean => /^v\d+$/.test(segment);
const looksLikeComponent = (segment: string): boolean => /^([a-z]{1,3}_|\$|%24)/.test(segment);

/** Removes the transformation and the version from the front of `segments`, leaving at least `kept` of them. */
function takeTransformation(segments: string[], kept: number, isFetch: boolean): string {
  const remote = isFetch ? segments.findIndex((segment) => /^https?(:|%3A)/i.test(segment)) : -1;
  const head = segments.slice(0, remote >= 0 ? remote : -kept);
  const version = head.findIndex(isVersion);
  if (version >= 0)
    return segments
      .splice(0, version + 1)
      .slice(0, -1)
      .join('/');
  // With no version to end it, the transformation is whatever looks like one, a folder such as `my_dir` included.
  const folder = remote >= 0 ? -1 : head.findIndex((segment) => !looksLikeComponent(segment));
  return segments.splice(0, folder >= 0 ? folder : head.length).join('/');
}

/** Takes apart what follows the cloud name in a delivery path. */
export function parseDeliveryUrl(requested: string): DeliveryUrl {
  const { path, part } = /^videos?\//.test(requested) ? splitStreamPart(requested) : { path: requested };
  const segments = path.split('/');
  const seo = SEO_PREFIXES.get(segments[0] ?? '');
  const [first, type] = seo ?? segments;
  segments.splice(0, seo ? 1 : 2);
  const anyResourceType = first === 'any' && type === 'list';
  const resourceType = anyResourceType ? 'image' : first;
  if (!isOneOf(RESOURCE_TYPES, resourceType) || !type || !segments[0]) {
    throw new Refusal(404, `Resource not found - ${path}`);
  }
  if (!isOneOf([...UPLOAD_TYPES, 'fetch', 'list'], type)) throw notImplemented(`The delivery type "${type}"`);

  const signature = /^s--([\w-]+)--$/.exec(segments[0] ?? '')?.[1];
  if (signature) segments.shift();
  const transformation = takeTransformation(segments, seo ? 2 : 1, type === 'fetch');

  let tail = segments.join('/');
  let suffix: string | undefined;
  if (seo) {
    const { stem, extension } = splitExtension(segments.pop() ?? '');
    if (segments.length === 0) throw badRequest(`/${path} needs a public ID followed by a suffix`);
    if (stem.includes('.')) throw badRequest('A URL suffix cannot contain "."');
    suffix = percentDecode(stem, 'URL suffix');
    tail = segments.join('/') + (extension ? `.${extension}` : '');
  }
  const signedText = transformation ? `${transformation}/${tail}` : tail;
  const name = percentDecode(tail, 'public ID');
  const { stem, extension = '' } = splitExtension(name);
  const hasFormat = resourceType !== 'raw' && isOneOf(UPLOAD_TYPES, type) && isMediaFormat(extension);
  const asset = hasFormat ? { publicId: stem, format: canonicalFormat(extension) } : { publicId: name };
  return { resourceType, type, anyResourceType, signature, signedText, transformation, suffix, part, ...asset };
}
