import Keyv from 'keyv';
import type { Download, PortalOptions } from './pdf/portal-options.js';
import type { ProxyPolicy } from './routes/media.js';
import type { UploadPolicy } from './upload-policy.js';

/** Who is asking, as `authorize` knows them. */
export interface Viewer {
  id: string;
  /** What a watermark says. By default, the ID. */
  name?: string;
}

/** Each is a route's name, but `pdf/view` covers `pdf/info` and `pdf/page`. */
export type Action = 'sign' | 'verify' | 'assets' | 'media' | 'pdf/view' | 'pdf/download';

export interface Authorization {
  /** Its body has been read already. */
  request: Request;
  action: Action;
  /** For `verify`, `media` and the PDF routes. */
  publicId?: string;
  /** For `assets`, one of these two. */
  folder?: string;
  tag?: string;
}

/** An asset as the Admin API describes it. */
export interface Resource {
  public_id: string;
  version: number;
  resource_type: string;
  type: string;
  bytes: number;
  created_at: string;
  secure_url: string;
  format?: string;
  width?: number;
  height?: number;
  context?: { custom?: Record<string, string> };
  [field: string]: unknown;
}

/** An upload that Cloudinary has vouched for. */
export interface VerifiedUpload {
  publicId: string;
  version: number;
  viewer?: Viewer;
  request: Request;
  /** Asks Cloudinary for the size, the format and the rest. It costs one Admin API call. */
  lookUp(): Promise<Resource>;
}

export interface Account {
  cloudName: string;
  apiKey: string;
  apiSecret: string;
  /** All that stands before `/v1_1/`. */
  apiBase: string;
  /** All that stands before `/image/upload/`. */
  deliveryBase: string;
  /** What the account signs with: `sha1` unless it was switched. */
  signatureAlgorithm: 'sha1' | 'sha256';
}

/** The account defaults to `CLOUDINARY_URL`. */
export interface HandlerOptions extends Partial<Account> {
  /** Where the routes are: `/api/cld` by default. */
  basePath?: string;
  /** Answers `false`, `true` or a viewer. Without it, every route answers 403. */
  authorize?(asked: Authorization): boolean | Viewer | null | undefined | Promise<boolean | Viewer | null | undefined>;
  /** The cache: in memory by default. Give several instances one shared store. */
  store?: Keyv;
  /** How many assets `assets` asks for at a time: 60 by default, and at most 500. */
  pageSize?: number;
  /** What `sign` permits. */
  upload?: UploadPolicy;
  /** Where the app saves an upload. A browser's retry can bring the same one twice. */
  onUpload?(upload: VerifiedUpload): unknown;
  /** What `media` delivers. Without it, nothing. */
  proxy?: ProxyPolicy;
  pdf?: PortalOptions;
  /** For an audit log. It is awaited before a stamped PDF is sent, and if it throws, none is. */
  onDownload?(download: Download): unknown;
  /** Hears of failures that are not the caller's fault, with the secret removed. `console.error` by default. */
  onError?(message: string): void;
}

export type Settings = HandlerOptions & Account & { store: Keyv };

/** Fills the account in from `CLOUDINARY_URL`, and throws when something is still missing. */
export function resolveAccount(options: Partial<Account>): Account {
  const form = /^cloudinary:\/\/([^:]+):(.+)@([\w-]+)\/?(\?.*)?$/;
  const [, key, secret, cloud, search] = form.exec(process.env.CLOUDINARY_URL?.trim() ?? '') ?? [];
  const { cloudName = cloud, apiKey = key, apiSecret = secret } = options;
  if (!cloudName || !apiKey || !apiSecret) {
    throw new Error(
      'Give cloudName, apiKey and apiSecret, or set CLOUDINARY_URL to cloudinary://<key>:<secret>@<cloud name>.',
    );
  }
  const query = new URLSearchParams(cloudName === cloud ? search : '');
  const trimmed = (base: string): string => base.replace(/\/+$/, '');
  return {
    cloudName,
    apiKey,
    apiSecret,
    apiBase: trimmed(options.apiBase ?? query.get('upload_prefix') ?? 'https://api.cloudinary.com'),
    deliveryBase: trimmed(options.deliveryBase ?? `https://res.cloudinary.com/${cloudName}`),
    signatureAlgorithm:
      options.signatureAlgorithm ?? (query.get('signature_algorithm') === 'sha256' ? 'sha256' : 'sha1'),
  };
}

export const resolveSettings = (options: HandlerOptions): Settings => ({
  ...options,
  ...resolveAccount(options),
  store: options.store ?? new Keyv(),
});
