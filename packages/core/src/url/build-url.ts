import { SEO_TYPES } from '@cloudinary/url-gen/assets/CloudinaryFile';
import { fail } from '../error.js';
import type { Asset } from './asset.js';
import { requireCloudName } from './cloud-name.js';
import { checkPublicId, checkRemoteUrl, escapePath } from './escape.js';

const storedTypes = new Set(['upload', 'private', 'authenticated']);

/** An asset with the defaults filled in. */
interface Target extends Asset {
  resourceType: NonNullable<Asset['resourceType']>;
  type: string;
  /** Without its `v`. Empty when there is none. */
  version: string;
  /** Its ID is a URL: always for `fetch`, and possibly for a type such as `youtube`. */
  isRemote: boolean;
}

function targetOf(asset: Asset): Target {
  const { resourceType = 'image', publicId } = asset;
  const type = asset.type || 'upload';
  const isRemote = type === 'fetch' || (!storedTypes.has(type) && /^https?:/i.test(publicId));
  return { ...asset, resourceType, type, isRemote, version: `${asset.version ?? ''}`.replace(/^v/, '') };
}

function checkTarget({ type, version }: Target): void {
  if (!/^\w+$/.test(type) || !/^\d*$/.test(version)) {
    fail('invalid-asset', `Type "${type}" must be a word such as private, and version "${version}" a number.`);
  }
}

/** Such as `image/upload`. With a suffix it is one word, such as `images`, and only some kinds have one. */
function kindOf({ resourceType, type, suffix }: Target): string {
  const kind = `${resourceType}/${type}`;
  if (!suffix) return kind;
  const word = SEO_TYPES[kind];
  if (word && !/[./]/.test(suffix)) return word;
  fail('invalid-asset', `The suffix "${suffix}" needs an uploaded asset, and cannot have "." or "/".`);
}

/**
 * Without a real extension, Cloudinary would take what follows an ID's last dot for the format. PNG keeps any
 * transparency for the few clients that f_auto has nothing better for.
 */
function defaultExtension({ publicId, resourceType, suffix, dottedExtension }: Target): string {
  const isDotted = resourceType !== 'raw' && !suffix && /\.[^/]*$/.test(publicId);
  return isDotted ? (dottedExtension ?? 'png') : '';
}

/** The extension with its dot, or nothing. */
function endingOf(target: Target): string {
  if (target.type === 'fetch') return '';
  const extension = target.extension ?? defaultExtension(target);
  return extension ? `.${escapePath(extension)}` : '';
}

/** A version marks where the steps end, so an ID that is not the last segment alone gets `v1` if it has no other. */
function versionFor(id: string, { isRemote, version, suffix, forceVersion }: Target): string {
  if (version) return version;
  if (isRemote || forceVersion === false || /^v\d+\//.test(id)) return '';
  const mayReadAsStep = id.includes('/') || (suffix && /_|--/.test(id));
  return mayReadAsStep ? '1' : '';
}

/**
 * All that stands between the delivery base and the query, in the order of url-gen's `CloudinaryFile`, which a test holds
 * it to. That class would bring its tracking code into every page.
 */
function pathOf(target: Target, chain: string): string {
  const { publicId, isRemote, suffix, sign } = target;
  const kind = kindOf(target);
  const id = escapePath(isRemote ? checkRemoteUrl(publicId) : checkPublicId(publicId));
  const ending = endingOf(target);
  const textToSign = chain ? `${chain}/${id}${ending}` : `${id}${ending}`;
  const signature = sign ? sign(textToSign) : target.signature;
  const version = versionFor(id, target);
  const segments = [
    kind,
    signature && `s--${signature}--`,
    chain,
    version && `v${version}`,
    id,
    escapePath(suffix ?? ''),
  ];
  return `/${segments.filter(Boolean).join('/')}${ending}`;
}

/** The query with its question mark, or nothing. */
function queryOf({ token, query }: Asset): string {
  const pairs: string[] = [];
  if (token) pairs.push(`__cld_token__=${token.replace(/^\??__cld_token__=/, '')}`);
  if (query) pairs.push(query);
  return pairs.length ? `?${pairs.join('&')}` : '';
}

/** Builds the URL of a resolved asset with exactly these components. */
export function buildUrl(asset: Asset, components: readonly string[]): string {
  if (asset.fixedUrl) return asset.fixedUrl;
  const base = asset.deliveryBase || `https://res.cloudinary.com/${escapePath(requireCloudName(asset.cloudName))}`;
  const target = targetOf(asset);
  checkTarget(target);
  asset.check?.(components, asset);
  return base.replace(/\/+$/, '') + pathOf(target, components.join('/')) + queryOf(asset);
}
