export const RESOURCE_TYPES = ['image', 'video', 'raw'] as const;
export type ResourceType = (typeof RESOURCE_TYPES)[number];

export const UPLOAD_TYPES = ['upload', 'private', 'authenticated'] as const;
export type UploadType = (typeof UPLOAD_TYPES)[number];
export type DeliveryType = UploadType | 'fetch';

export const isOneOf = <T extends string>(values: readonly T[], value: unknown): value is T =>
  values.includes(value as T);

export interface AssetName {
  resourceType: ResourceType;
  type: DeliveryType;
  publicId: string;
}

/** The streams of a video or audio file, under the names of Cloudinary's upload response. */
export interface StreamFacts {
  duration?: number;
  bit_rate?: number;
  frame_rate?: number;
  nb_frames?: number;
  rotation?: number;
  is_audio?: boolean;
  video?: Record<string, string | number | undefined>;
  audio?: Record<string, string | number | undefined>;
}

/** What a file's own bytes say. Width and height are as displayed, after any stored rotation. */
export interface MediaFacts {
  resourceType: ResourceType;
  format?: string;
  width?: number;
  height?: number;
  /** The frames of an animation or the pages of a document. */
  pages?: number;
  streams?: StreamFacts;
}

export interface ModerationStep {
  kind: string;
  status: 'queued' | 'pending' | 'approved' | 'rejected' | 'aborted';
  updated_at?: string;
}

export interface Asset extends AssetName, MediaFacts {
  assetId: string;
  versionId: string;
  version: number;
  /** ISO 8601, with the milliseconds that keep lists in order. */
  createdAt: string;
  bytes: number;
  /** The MD5 of the original. */
  etag: string;
  tags: string[];
  context: Record<string, string>;
  assetFolder: string;
  displayName: string;
  originalFilename?: string;
  moderation?: ModerationStep[];
  notificationUrl?: string;
  /** Whether this version is kept when another replaces it. */
  backup?: boolean;
  /** The earlier versions that were kept, oldest first. */
  history?: Asset[];
  /** Set when the original lies in a media folder. Such an asset is never written to the data folder. */
  mediaPath?: string;
}

/** The versions that can be fetched and restored, oldest first. */
export const backupsOf = ({ history = [], ...asset }: Asset): Asset[] => (asset.backup ? [...history, asset] : history);

export const keyOf = ({ resourceType, type, publicId }: AssetName): string => `${resourceType}/${type}/${publicId}`;

export const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Cloudinary's timestamps have no fraction of a second. */
export const isoSeconds = (date: Date): string => date.toISOString().replace(/\.\d+Z$/, 'Z');
