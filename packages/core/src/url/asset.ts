import { fail } from '../error.js';
import type { Widths } from '../image/widths.js';
import { parseUrl, type ResourceType } from './parse-url.js';
import { isSealed } from './sealed.js';
import type { Steps } from './step-types.js';
import { splitSyntax, type Syntax } from './syntax.js';

/** What the Upload and Admin APIs say about an asset. Only `public_id` is needed. */
export interface AssetRecord {
  public_id: string;
  resource_type?: string;
  type?: string;
  version?: number | string;
  format?: string;
  width?: number | null;
  height?: number | null;
  secure_url?: string;
}

/** A `CloudinaryImage`, `CloudinaryVideo` or `CloudinaryFile` of `@cloudinary/url-gen`. */
export interface UrlGenAsset {
  toURL(): string;
}

/** What a site has chosen for all of its assets, to bound what it spends. */
export interface SiteOptions {
  /** The ladder for a picture that has no `widths` of its own. */
  imageWidths?: Widths | null;
  /** The same for a video. */
  videoWidths?: Widths | null;
  /** The quality where neither `quality` nor a step names one. `auto` by default. */
  defaultQuality?: string | number | null;
}

/** Names an asset and says where it is delivered from. Of `asset`, `src` and `publicId`, the first given counts. */
export interface AssetOptions extends SiteOptions {
  cloudName?: string | null;
  /** All that stands before `/image/upload/`. */
  deliveryBase?: string | null;
  /** Literal text, never decoded, and without a file extension unless the asset is raw. */
  publicId?: string | null;
  /** A Cloudinary URL, or any other URL to deliver through `fetch`. */
  src?: string | null;
  asset?: AssetRecord | UrlGenAsset | null;
  resourceType?: ResourceType;
  /** `upload` by default; also `private`, `authenticated`, `fetch` and any other that Cloudinary has. */
  type?: string | null;
  version?: number | string | null;
  /** Whether an ID in a folder gets `v1`, without which a folder such as `my_dir` reads as a step. True by default. */
  forceVersion?: boolean;
  extension?: string;
  /** A readable last segment, for search engines. */
  suffix?: string | null;
  transformation?: Steps;
  /** A signature made for exactly this transformation and ID. No default step is then added. */
  signature?: string;
  /** Signs each URL: gets the text to hash, and returns what stands between `s--` and `--`. For servers only. */
  sign?: (payload: string) => string;
  /** An access token: the value of `__cld_token__`. */
  token?: string | null;
  /** A query string to append. */
  query?: string;
}

/** An asset reference with its source resolved and its steps escaped. */
export interface Asset extends Plain<AssetOptions> {
  publicId: string;
  components: string[];
  /** The original's size, when a record gave it. */
  size?: [width?: number | null, height?: number | null];
  /** The extension for an ID that has a dot in it, when no other is given. */
  dottedExtension?: string;
  /** A URL that cannot be changed: it is signed, it is a live stream, or it is not on the network at all. */
  fixedUrl?: string;
}

/** Options whose steps are URL syntax and whose asset is a record, which is all that the builder itself reads. */
export type Plain<Options> = Omit<Options, 'asset' | 'transformation' | 'vectorize' | 'accessibility'> & {
  asset?: AssetRecord | null;
  transformation?: Syntax;
  /** Effects on the finished picture, after its crop and width. */
  finish?: Syntax;
  /** Effects after those, which the placeholder gets too. */
  tint?: Syntax;
  /** Throws for steps that Cloudinary would refuse. An image or a video loads those rules only after a refusal. */
  check?: (components: readonly string[], asset: Asset) => void;
};

/** What the options say of their asset, before its URL is read. */
function sourceOf({ asset, publicId }: Plain<AssetOptions>, url: string): Partial<Asset> {
  if (asset) {
    return {
      publicId: asset.public_id,
      resourceType: asset.resource_type as ResourceType,
      type: asset.type,
      version: asset.version,
      extension: asset.format,
      size: [asset.width, asset.height],
    };
  }
  if (url) return { publicId: url, type: 'fetch', version: null };
  return { publicId: publicId ?? '' };
}

/** A source keeps its own cloud. When that is the configured one, the configured base (a proxy, say) delivers it. */
function deliveryBaseFor(source: Partial<Asset>, options: Plain<AssetOptions>): Asset['deliveryBase'] {
  const isForeign = source.cloudName ? source.cloudName !== options.cloudName : Boolean(source.deliveryBase);
  return isForeign ? source.deliveryBase : options.deliveryBase || source.deliveryBase;
}

/** Works out which asset the options name. The steps of its source come before those of `transformation`. */
export function resolveAsset(options: Plain<AssetOptions>): Asset {
  const { asset } = options;
  const url = (asset ? asset.secure_url : options.src)?.trim() ?? '';
  const parsed = parseUrl(url, options);
  const source: Partial<Asset> = { ...sourceOf(options, url), ...parsed };
  if (!source.publicId) fail('invalid-asset', 'Name an asset by public-id, src, or an asset with a public_id.');

  const isLocal = /^(data|blob):/.test(url);
  const isSigned = Boolean(parsed?.signature || parsed?.token);
  const isFixed = isLocal || parsed?.type === 'live' || (isSigned && !options.sign);
  return {
    ...options,
    ...source,
    deliveryBase: deliveryBaseFor(source, options),
    resourceType: source.resourceType ?? options.resourceType,
    suffix: options.suffix ?? source.suffix,
    token: options.token ?? source.token,
    publicId: `${source.publicId}`,
    fixedUrl: isFixed ? url : '',
    components: splitSyntax([source.transformation, options.transformation]),
  };
}

/** Returns the options, or throws if they name a signed URL, to which a recipe could not be added. */
export function changeable<Options extends Plain<AssetOptions>>(options: Options): Options {
  if (isSealed(resolveAsset(options))) {
    fail('invalid-asset', 'A signed URL cannot be changed, and nor can a raw file. Name the asset by public-id.');
  }
  return options;
}
