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
  ['images', { resourceType: 'image', type: 'upload' }],
  ['videos', { resourceType: 'video', type: 'upload' }],
  ['files', { resourceType: 'raw', type: 'upload' }],
  ['private_images', { resourceType: 'image', type: 'private' }],
  ['authenticated_images', { resourceType: 'image', type: 'authenticated' }],
]);

type Types = Pick<DeliveryUrl, 'resourceType' | 'type' | 'anyResourceType'>;

const isVersion = (segment: string): boolean => /^v\d+$/.test(segment);
const looksLikeComponent = (segment: string): boolean => /^([a-z]{1,3}_|\$|%24)/.test(segment);

/** Reads the types at the start of a path. They are collapsed into one segment when the path ends in a suffix. */
function readTypes(path: string): { types: Types; hasSuffix: boolean; segments: string[] } {
  const all = path.split('/');
  const collapsed = SEO_PREFIXES.get(all[0] ?? '');
  const { resourceType: written, type } = collapsed ?? { resourceType: all[0], type: all[1] };
  const segments = all.slice(collapsed ? 1 : 2);
  const anyResourceType = written === 'any' && type === 'list';
  const resourceType = anyResourceType ? 'image' : written;
  if (!isOneOf(RESOURCE_TYPES, resourceType) || !type || !segments[0]) {
    throw new Refusal(404, `Resource not found - ${path}`);
  }
  if (!isOneOf([...UPLOAD_TYPES, 'fetch', 'list'], type)) throw notImplemented(`The delivery type "${type}"`);
  return { types: { resourceType, type, anyResourceType }, hasSuffix: collapsed !== undefined, segments };
}

/** Removes the transformation and the version from the front of `segments`, leaving at least `kept` of them. */
function takeTransformation(segments: string[], kept: number, type: DeliveryUrl['type']): string {
  const remote = type === 'fetch' ? segments.findIndex((segment) => /^https?(:|%3A)/i.test(segment)) : -1;
  const head = segments.slice(0, remote >= 0 ? remote : -kept);
  const version = head.findIndex(isVersion);
  if (version >= 0) {
    segments.splice(0, version + 1);
    return head.slice(0, version).join('/');
  }
  // With no version to end it, the transformation is whatever looks like one, a folder such as `my_dir` included.
  const folder = remote >= 0 ? -1 : head.findIndex((segment) => !looksLikeComponent(segment));
  return segments.splice(0, folder >= 0 ? folder : head.length).join('/');
}

/** Parts the suffix from the segments that name an asset. Its extension goes to `tail`, as if it had no suffix. */
function splitSuffix(segments: string[], path: string): { tail: string; suffix?: string } {
  const { stem, extension } = splitExtension(segments.at(-1) ?? '');
  if (segments.length < 2) throw badRequest(`/${path} needs a public ID followed by a suffix`);
  if (stem.includes('.')) throw badRequest('A URL suffix cannot contain "."');
  const id = segments.slice(0, -1).join('/');
  return { tail: extension ? `${id}.${extension}` : id, suffix: percentDecode(stem, 'URL suffix') };
}

function readName(tail: string, { resourceType, type }: Types): Pick<DeliveryUrl, 'publicId' | 'format'> {
  const name = percentDecode(tail, 'public ID');
  const { stem, extension = '' } = splitExtension(name);
  const hasFormat = resourceType !== 'raw' && isOneOf(UPLOAD_TYPES, type) && isMediaFormat(extension);
  return hasFormat ? { publicId: stem, format: canonicalFormat(extension) } : { publicId: name };
}

/** Takes apart what follows the cloud name in a delivery path. */
export function parseDeliveryUrl(requested: string): DeliveryUrl {
  const { path, part } = /^videos?\//.test(requested) ? splitStreamPart(requested) : { path: requested };
  const { types, hasSuffix, segments } = readTypes(path);
  const signature = /^s--([\w-]+)--$/.exec(segments[0] ?? '')?.[1];
  if (signature) segments.shift();
  const transformation = takeTransformation(segments, hasSuffix ? 2 : 1, types.type);
  const { tail, suffix } = hasSuffix ? splitSuffix(segments, path) : { tail: segments.join('/') };
  const signedText = transformation ? `${transformation}/${tail}` : tail;
  return { ...types, signature, signedText, transformation, suffix, part, ...readName(tail, types) };
}
