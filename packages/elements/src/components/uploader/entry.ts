import { formatBytes, proofOf, type Checkpoint, type Pace, type UploadProgress } from '@cld-elements/core';
import type { UploadItem } from '../../base/upload-events.js';
import type { UploaderStrings } from './strings.js';

/** Why a file is not sent. */
export interface Rejection {
  key: keyof UploaderStrings;
  /** The limit that the string names. */
  limit?: number;
  /** The page's own words, in place of the string. */
  words?: string;
  /** What `validate` threw, for the developer. */
  cause?: unknown;
}

/** The limit in a rejection, as it is shown. */
export const limitOf = ({ key, limit = 0 }: Rejection, language: string): string | number =>
  key === 'uploadTooLarge' ? formatBytes(limit, language) : limit;

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** An `UploadItem` as the queue holds it. */
export interface Entry extends Writable<UploadItem> {
  rejection?: Rejection;
  /** Tells the file as it was added from any other. */
  identity?: string;
  /** It was to be cropped, and the browser could not. */
  isUncropped?: boolean;
  /** While it is being sent. */
  pace?: Pace;
  /** The files that were added with it. */
  siblings?: Entry[];
  /** What was asked for while it was still being checked. */
  intent?: 'queued' | 'paused';
  waiting?: UploadProgress['waiting'];
  checkpoint?: Checkpoint;
  /** The key of its resume record. */
  recordKey?: string;
  /** Takes that record out of storage. */
  dropRecord?(): void;
  /** Deletes what it has uploaded, unless that may be more than this file. */
  deleteAsset?(): Promise<void>;
  running?: AbortController;
  /** For one that was restored with its page, and so has no result. */
  proof?: object;
}

export const isProblem = ({ status }: UploadItem): boolean => status === 'failed' || status === 'rejected';

/** Whether it has yet to reach an end. */
export const isUnfinished = (item: UploadItem): boolean => item.status !== 'done' && !isProblem(item);

const activeStatuses = new Set(['checking', 'queued', 'uploading']);
const haltedStatuses = new Set(['pending', 'paused', 'failed']);

/** Whether it will move on without anyone's help. */
export const isActive = ({ status }: UploadItem): boolean => activeStatuses.has(status);

/** Whether it waits for someone to start it, or to start it again. */
export const isHalted = ({ status }: UploadItem): boolean => haltedStatuses.has(status);

/** A browser does not say where a file is from, so its name, size and time have to tell. */
export const identityOf = (file: File | string): string =>
  typeof file === 'string' ? file : JSON.stringify([file.name, file.size, file.lastModified]);

export function entryFor(file: File | string): Entry {
  const fresh = { file, identity: identityOf(file), loaded: 0, status: 'checking' } as const;
  if (typeof file !== 'string') return { ...fresh, name: file.name, size: file.size };
  let name = /^https?:\/\/[^?#]*?([^/?#]+)\/*([?#]|$)/i.exec(file)?.[1] ?? file.slice(0, 80);
  try {
    name = decodeURIComponent(name);
  } catch {
    // It reads well enough as it is.
  }
  return { ...fresh, name, size: 0 };
}

/** What is kept of an upload when its page is cloned or restored. */
export interface StoredAsset {
  publicId: string;
  name?: string;
  /** What the server's `verify` route takes. */
  proof?: object;
}

/** An entry for an asset that was uploaded earlier. */
export const storedEntry = ({ publicId, name = publicId, proof }: StoredAsset): Entry => ({
  name,
  publicId,
  proof,
  size: 0,
  loaded: 0,
  status: 'done',
});

/** The other way round. */
export const storedAssetOf = ({ publicId = '', name, result, proof }: Entry): StoredAsset => ({
  publicId,
  name,
  proof: result ? proofOf(result) : proof,
});
