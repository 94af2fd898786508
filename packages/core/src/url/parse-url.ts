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

// On any other host, only a signature or an upload's timestamp shows that the path is Cloudinary's.
const customHost =
  /^https?:\/\/.+?(?=\/(?:image|video|raw)\/(?:upload|private|authenticated|fetch)\/(?:s--|(?:.+\/)?v\d{10}\/))/;

// The types in full, or collapsed for an SEO suffix, or `iu` or nothing for image/upload; then a signature.
const head =
  /^\/(?:(image|video|raw)\/(\w+)\/|(?:(private|authenticated)_)?(image|video|file)s\/|iu\/)?(?:s--([\w-]{8}|[\w-]{32})--\/)?(.+)/;

/** Cloudinary reads a segment that starts like this as a transformation, unless a version comes before it. */
const looksLikeStep = /^(\$\w+|\w{1,3})_/;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return fail('invalid-asset', `"${text}" has a "%" that starts no escape. Write it as %25.`);
  }
}

/**
 * Reads a Cloudinary delivery URL, or returns `undefined` for any other URL. A URL on a custom host is recognised by
 * `deliveryBase`, or else by its version or signature.
 */
export function parseUrl(url: string, { deliveryBase }: { deliveryBase?: string | null } = {}): ParsedUrl | undefined {
  const [, location = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(url.trim()) ?? [];
  const own = deliveryBase?.replace(/\/+$/, '');
  const shared = sharedHost.exec(location);
  const base = own && location.startsWith(own + '/') ? own : (shared ?? customHost.exec(location))?.[0];
  const parts = base && head.exec(location.slice(base.length));
  if (!parts) return;

  const [, fullResource, fullType, seoType, seoResource, signature, rest = ''] = parts;
  const resourceType = (fullResource ?? seoResource ?? 'image').replace('file', 'raw') as ResourceType;
  const type = fullType ?? seoType ?? 'upload';
  const segments = rest.split('/');

  // The ID takes at least one segment and a suffix one more. A remote URL may hold anything, so it ends the search.
  const leading = segments.slice(0, seoResource ? -2 : -1);
  const end = leading.findIndex((segment) => /^(v\d+$|https?(:|%3A))/i.test(segment));
  const version = /^v(\d+)$/.exec(leading[end] ?? '')?.[1];
  const transformation = segments.splice(0, end < 0 ? [...leading, ''].findIndex((s) => !looksLikeStep.test(s)) : end);
  let tail = segments.slice(version ? 1 : 0).join('/');

  let extension = '';
  if (type !== 'fetch' && (resourceType !== 'raw' || seoResource)) {
    tail = tail.replace(/(?<=[^/])\.([a-z][a-z\d]{1,4}|3g[p2])$/i, (_, found: string) => ((extension = found), ''));
  }
  const [id = '', suffix] = seoResource ? tail.split(/\/(?=[^/]*$)/) : [tail];
  const query = search.split('&').filter((pair) => !/^(_a=|__cld_token__=|$)/.test(pair));

  return {
    cloudName: shared?.[1] ?? shared?.[2],
    deliveryBase: base,
    resourceType,
    type,
    signature,
    transformation,
    version: version ? +version : undefined,
    forceVersion: !!version,
    publicId: decode(id),
    suffix: suffix && decode(suffix),
    extension,
    token: /\b__cld_token__=([^&]+)/.exec(search)?.[1],
    query: query.join('&') || undefined,
  };
}
