import { fail } from '../error.js';

export type ResourceType = 'image' | 'video' | 'raw';

/** The parts of a delivery URL. Give them to `assetUrl`, `imageUrl` or `videoUrl` to build on them. */
export interface ParsedUrl {
  /** Unknown on a custom host. */
  cloudName?: string;
  deliveryBase: string;
  resourceType: ResourceType;
  type: string;
  signature?: string;
  /** The components, in order and still escaped. */
  transformation: string[];
  version?: number;
  /** False when the URL has no version, so that building it again adds none. */
  forceVersion: boolean;
  /** Decoded. For `fetch`, the remote URL. */
  publicId: string;
  suffix?: string;
  /** Empty when the URL has none. */
  extension: string;
  /** The value of `__cld_token__`. */
  token?: string;
  /** The rest of the query, less the SDKs' `_a` tracking code. */
  query?: string;
}

const sharedHost =
  /^(?:https?:)?\/\/(?:res(?:-\w+)?\.cloudinary\.com\/([^/]+)|([^/.]+)-res(?:-\d)?\.cloudinary\.com)(?=\/)/i;

// On any other host, only a signature, an upload's timestamp or the SDKs' v1 shows that the path is Cloudinary's.
const customHost =
  /^https?:\/\/.+?(?=\/(?:image|video|raw)\/(?:upload|private|authenticated|fetch)\/(?:s--|(?:.+\/)?v(?:1|\d{10})\/))/;

// The types in full, or collapsed for an SEO suffix, or `iu` or nothing for image/upload; then a signature.
const head =
  /^\/(?:(image|video|raw)\/(\w+)\/|(?:(private|authenticated)_)?(image|video|file)s\/|iu\/)?(?:s--([\w-]{8}|[\w-]{32})--\/)?(.+)/;

/** Cloudinary reads a segment that starts like this as a transformation, unless a version comes before it. */
export const looksLikeStep = /^(\$\w+|\w{1,3})_/;

/** The steps end at a version, or at a remote URL, which may hold anything. */
const endsSteps = /^(v\d+$|https?(:|%3A))/i;

/** What Cloudinary takes for a format at the end of a name. */
export const fileExtension = /(?<=[^/])\.([a-z][a-z\d]{1,4}|3g[p2])$/i;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return fail('invalid-asset', `"${text}" has a "%" that starts no escape. Write it as %25.`);
  }
}

/** What the start of a path says. */
interface Head extends Pick<ParsedUrl, 'resourceType' | 'type' | 'signature'> {
  /** The types are collapsed, as they are when the ID has an SEO suffix. */
  hasSuffix: boolean;
  /** The steps, the version and the ID. */
  rest: string;
}

function readHost(location: string, ownBase?: string): Pick<ParsedUrl, 'cloudName' | 'deliveryBase'> | undefined {
  const shared = sharedHost.exec(location);
  const cloudName = shared?.[1] ?? shared?.[2];
  if (ownBase && location.startsWith(`${ownBase}/`)) return { cloudName, deliveryBase: ownBase };
  const host = shared ?? customHost.exec(location);
  return host ? { cloudName, deliveryBase: host[0] } : undefined;
}

function readHead(path: string): Head | undefined {
  const parts = head.exec(path);
  if (!parts) return;
  const [, fullResource, fullType, seoType, seoResource, signature, rest = ''] = parts;
  return {
    resourceType: (fullResource ?? seoResource ?? 'image').replace('file', 'raw') as ResourceType,
    type: fullType ?? seoType ?? 'upload',
    signature,
    hasSuffix: Boolean(seoResource),
    rest,
  };
}

/** Parts the steps and the version from the name, which is the ID with its suffix and its extension. */
function readSteps({ rest, hasSuffix }: Head): { transformation: string[]; version?: number; name: string } {
  const segments = rest.split('/');
  // The ID takes at least one segment and a suffix one more.
  const leading = segments.slice(0, hasSuffix ? -2 : -1);
  let stepCount = leading.findIndex((segment) => endsSteps.test(segment));
  const version = /^v(\d+)$/.exec(leading[stepCount] ?? '')?.[1];
  // Cloudinary passes over a doubled slash.
  if (stepCount < 0) stepCount = leading.findIndex((segment) => segment && !looksLikeStep.test(segment));
  if (stepCount < 0) stepCount = leading.length;
  return {
    transformation: segments.slice(0, stepCount).filter(Boolean),
    version: version ? Number(version) : undefined,
    name: segments.slice(version ? stepCount + 1 : stepCount).join('/'),
  };
}

function readName(
  name: string,
  { resourceType, type, hasSuffix }: Head,
): Pick<ParsedUrl, 'publicId' | 'suffix' | 'extension'> {
  // The extension of a remote URL or of a raw file is part of its ID.
  const mayHaveExtension = type !== 'fetch' && (resourceType !== 'raw' || hasSuffix);
  const found = mayHaveExtension ? fileExtension.exec(name) : null;
  const stem = found ? name.slice(0, found.index) : name;
  const [id = '', suffix] = hasSuffix ? stem.split(/\/(?=[^/]*$)/) : [stem];
  return { publicId: decode(id), suffix: suffix && decode(suffix), extension: found?.[1] ?? '' };
}

function readQuery(search: string): Pick<ParsedUrl, 'token' | 'query'> {
  const others = search.split('&').filter((pair) => pair && !/^(_a|__cld_token__)=/.test(pair));
  return { token: /\b__cld_token__=([^&]+)/.exec(search)?.[1], query: others.join('&') || undefined };
}

/**
 * Reads a Cloudinary delivery URL, or returns `undefined` for any other URL. A URL on a custom host is recognised by
 * `deliveryBase`, or else by its version or signature.
 */
export function parseUrl(url: string, { deliveryBase }: { deliveryBase?: string | null } = {}): ParsedUrl | undefined {
  const [, location = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(url.trim()) ?? [];
  const host = readHost(location, deliveryBase?.replace(/\/+$/, ''));
  if (!host) return;
  const path = readHead(location.slice(host.deliveryBase.length));
  if (!path) return;

  const { transformation, version, name } = readSteps(path);
  return {
    ...host,
    resourceType: path.resourceType,
    type: path.type,
    signature: path.signature,
    transformation,
    version,
    forceVersion: version !== undefined,
    ...readName(name, path),
    ...readQuery(search),
  };
}
