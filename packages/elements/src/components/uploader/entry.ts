import type { Checkpoint, UploadProgress } from '@cld-elements/core';
import type { UploadItem } from '../../base/upload-events.js';
import type { UploaderStrings } from './strings.js';

/** Why a file is not sent: a string's key, and the limit that it names. */
export type Rejection = [key: keyof UploaderStrings, limit?: number];

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** An `UploadItem` as the queue holds it. */
export interface Entry extends Writable<UploadItem> {
  rejection?: Rejection;
  /** The files that were added with it. */
  siblings?: Entry[];
  /** What was asked for while it was still being checked. */
  intent?: 'queued' | 'paused';
  waiting?: UploadProgress['waiting'];
  checkpoint?: Checkpoint;
  /** The key of its resume record. */
  recordKey?: string;
  running?: AbortController;
}

/** Whether it has yet to reach an end. */
export const isUnfinished = ({ status }: UploadItem): boolean => !/^(done|failed|rejected)$/.test(status);

export const isProblem = ({ status }: UploadItem): boolean => status === 'failed' || status === 'rejected';

/** Whether it will move on without anyone's help. */
export const isActive = ({ status }: UploadItem): boolean => /^(checking|queued|uploading)$/.test(status);

export function entryFor(file: File | string): Entry {
  if (typeof file !== 'string') return { name: file.name, file, size: file.size, loaded: 0, status: 'checking' };
  let name = /^https?:\/\/[^?#]*?([^/?#]+)\/*([?#]|$)/i.exec(file)?.[1] ?? file.slice(0, 80);
  try {
    name = decodeURIComponent(name);
  } catch {
    // It reads well enough as it is.
  }
  return { name, file, size: 0, loaded: 0, status: 'checking' };
}

/** An entry for an asset that was uploaded earlier. */
export const storedEntry = (publicId: string): Entry => ({
  name: publicId,
  publicId,
  size: 0,
  loaded: 0,
  status: 'done',
});
