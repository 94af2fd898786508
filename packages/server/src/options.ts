import type Keyv from 'keyv';
import type { Account } from './account.js';
import type { AuthorizeAll, Permissions, Viewer } from './authorization.js';
import type { DeliveryPolicy } from './delivery-policy.js';
import type { Verdict } from './moderation-status.js';
import type { Download, PortalOptions } from './pdf/portal-options.js';
import { checkSitePolicy } from './own-steps.js';
import type { UrlPolicy } from './routes/urls.js';
import type { Notification } from './routes/webhook.js';
import { checkPolicy, type UploadPolicy } from './upload-policy.js';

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

/** The account defaults to `CLOUDINARY_URL`, which is read at the first request. */
export interface HandlerOptions extends Partial<Account> {
  /** Where the routes are: `/api/cld` by default. */
  basePath?: string;
  /** A function for each allowed action, which answers `false`, `true` or a viewer. Any other action gets 403. */
  authorize?: Permissions | AuthorizeAll;
  /** The cache: in memory by default. Give several instances one shared store. */
  store?: Keyv;
  /** How many assets `assets` asks for at a time: 60 by default, and at most 500. */
  pageSize?: number;
  /** What `sign` permits. */
  upload?: UploadPolicy;
  /** Where the app saves an upload. A browser's retry can bring the same one twice. */
  onUpload?(upload: VerifiedUpload): unknown;
  /** For how many seconds a viewer may `delete` their own upload. Without it, nothing is deleted. */
  deleteWindow?: number;
  /** Where the app forgets an upload. It is awaited before the asset is deleted, and if it throws, the asset stays. */
  onDelete?(upload: Omit<VerifiedUpload, 'lookUp'>): unknown;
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
  /** How many milliseconds Cloudinary may stay silent while it delivers a file: 120,000 by default. */
  deliveryTimeout?: number;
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
  /** Hears of failures and of gaps in `authorize`, with the secret removed. `console.error` by default. */
  onError?(message: string): void;
}

/** Throws for an option that could only fail later. The account is not among them: a build may run without it. */
export function checkOptions(options: HandlerOptions): void {
  const { maxAge, maxViews, timeout, deliveryTimeout, deleteWindow, pdf, upload, proxy, urls } = options;
  for (const [name, seconds = 0] of Object.entries(maxAge ?? {})) {
    if (!(seconds >= 0 && seconds <= 86_400)) throw new Error(`maxAge.${name} must be from 0 to 86,400 seconds.`);
  }
  const counts = { maxViews, timeout, deliveryTimeout, deleteWindow, 'pdf.maxBytesInHand': pdf?.maxBytesInHand };
  for (const [name, value = 1] of Object.entries(counts)) {
    if (!Number.isInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1 up.`);
  }
  checkPolicy(upload);
  checkSitePolicy('proxy', proxy);
  checkSitePolicy('urls', urls);
}
