import type { HeaderSource } from '../headers.js';
import type { AssetRecord } from '../url/asset.js';

/** Upload parameters under Cloudinary's own names. */
export type UploadParams = Record<string, string | number | boolean | readonly string[] | null | undefined>;

/** What a signing endpoint or function answers. Only `signature` is needed. */
export interface Signature {
  signature: string;
  /** Every field that was signed, when the signer changed or added any. */
  params?: UploadParams;
  /** The signer made its `public_id` from the random one, so that it too is this upload's alone. */
  unique?: boolean;
  timestamp?: number | string;
  folder?: string;
  api_key?: string;
  cloud_name?: string;
}

export type Signer = (
  paramsToSign: Record<string, string>,
  signal: AbortSignal,
) => Promise<Signature | string> | Signature | string;

/** How far an upload has come, as plain JSON. Pass it back as `resume`, with the same file. */
export interface Checkpoint {
  version: 1;
  uploadId: string;
  size: number;
  chunkSize: number;
  /** The chunks, numbered from 0, that the service has confirmed. */
  confirmed: number[];
}

export interface UploadProgress {
  loaded: number;
  total: number;
  /** Why nothing is moving, while that is so. */
  waiting?: 'offline' | 'retry';
}

/** Where a file goes, and who vouches for it. */
export interface UploadTarget {
  cloudName?: string | null;
  /** All that stands before `/v1_1/`. */
  apiBase?: string | null;
  uploadPreset?: string | null;
  /** A URL that takes `{ paramsToSign }` and answers `{ signature }`. */
  signatureEndpoint?: string | null;
  /** Extra headers for that endpoint, such as a CSRF token. */
  signatureHeaders?: HeaderSource | null;
  /** Signs in place of an endpoint. */
  sign?: Signer | null;
  /** Needed when the signer does not answer with it. */
  apiKey?: string | null;
  /** `auto` by default. */
  resourceType?: string | null;
  folder?: string | null;
  tags?: string | readonly string[] | null;
  context?: Readonly<Record<string, string | number>> | null;
  /** A random one by default, which keeps a retry from storing a second copy. `false` leaves naming to the preset. */
  publicId?: string | false | null;
  /** Any other upload parameters. */
  params?: UploadParams | null;
}

export interface UploadOptions extends UploadTarget {
  /** Larger files go in chunks of this many bytes: at least 5,242,880, and 10,485,760 by default. */
  chunkSize?: number | null;
  /** How many chunks travel at once: 3 by default. */
  parallelChunks?: number | null;
  /** How often one request is repeated after a passing failure: 5 by default. */
  retries?: number | null;
  /** The first wait before a retry, in milliseconds: 1,000 by default. It doubles each time. */
  retryDelay?: number | null;
  /** How many milliseconds without progress count as a stall: 30,000 by default. */
  timeout?: number | null;
  signal?: AbortSignal;
  resume?: Checkpoint | null;
  onProgress?(progress: UploadProgress): void;
  onCheckpoint?(checkpoint: Checkpoint): void;
}

/** Cloudinary's reply to an upload. */
export interface UploadResult extends AssetRecord {
  version: number;
  /** Vouches for `public_id` and `version`, and for nothing else. */
  signature: string;
  resource_type: string;
  secure_url: string;
  bytes: number;
  original_filename?: string;
  duration?: number;
  pages?: number;
  [field: string]: unknown;
}
