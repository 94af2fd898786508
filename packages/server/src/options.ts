import Keyv from 'keyv';
import { Cache } from './cache.js';
import type { DeliveryPolicy } from './delivery-policy.js';
import { BoundedMap, GuardedStore } from './guarded-store.js';
import type { Verdict } from './moderation-status.js';
import type { Download, PortalOptions } from './pdf/portal-options.js';
import type { UrlPolicy } from './routes/urls.js';
import type { Notification } from './routes/webhook.js';
import type { UploadPolicy } from './upload-policy.js';

/** Who is asking, as `authorize` knows them. */
export interface Viewer {
  id: string;
  /** What a watermark says. By default, the ID. */
  name?: string;
}

/** What a request wants to do. Looking and changing are always separate actions. */
export type Action =
  | 'sign'
  | 'verify'
  | 'assets'
  | 'media'
  | 'pdf/view'
  | 'pdf/download'
  | 'urls'
  | 'usage'
  | 'insights'
  | 'moderation'
  | 'review'
  | 'versions'
  | 'restore'
  | 'replace';

export interface Authorization {
  /** Its body has been read already. */
  request: Request;
  action: Action;
  /** For every action on one asset. */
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
  proxy?: DeliveryPolicy;
  /** What `urls` signs. Without it, nothing. */
  urls?: UrlPolicy;
  /** How many seconds an answer from Cloudinary is reused. */
  maxAge?: Partial<Record<'assets' | 'usage' | 'insights' | 'moderation' | 'versions', number>>;
  /** How many rows `insights` reads: 10,000 by default. Each 500 cost an Admin API call. */
  maxViews?: number;
  /** How many milliseconds an Admin API call may take: 15,000 by default. */
  timeout?: number;
  /** The secret that signs webhooks, where the account has a key for that alone. */
  webhookSecret?: string;
  /** An asset has passed all of its moderations. If it throws, Cloudinary sends the webhook again. */
  onApproved?(verdict: Verdict): unknown;
  /** An asset has failed one. */
  onRejected?(verdict: Verdict): unknown;
  /** Hears each webhook whose signature is right, once. */
  onNotification?(notification: Notification): unknown;
  pdf?: PortalOptions;
  /** For an audit log. It is awaited before a stamped PDF is sent, and if it throws, none is. */
  onDownload?(download: Download): unknown;
  /** Hears of failures that are not the caller's fault, with the secret removed. `console.error` by default. */
  onError?(message: string): void;
}

export type Settings = HandlerOptions & Account & { cache: Cache };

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

export function resolveSettings(options: HandlerOptions): Settings {
  const account = resolveAccount(options);
  const { store = new Keyv({ store: new BoundedMap(50_000) }), maxAge, maxViews = 1, timeout = 1 } = options;
  for (const [name, seconds = 0] of Object.entries(maxAge ?? {})) {
    if (!(seconds >= 0 && seconds <= 86_400)) throw new Error(`maxAge.${name} must be from 0 to 86,400 seconds.`);
  }
  for (const [name, value] of Object.entries({ maxViews, timeout })) {
    if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1 up.`);
  }
  // The number is the format of the entries. One of another format is never read, and is fetched again.
  return { ...options, ...account, cache: new Cache(new GuardedStore(store, `cld:1:${account.cloudName}:`)) };
}
