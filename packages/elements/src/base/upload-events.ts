import type { UploadProgress, UploadResult } from '@cld-elements/core';
import type { CldErrorDetail } from './events.js';

export type UploadStatus = 'checking' | 'pending' | 'queued' | 'uploading' | 'paused' | 'done' | 'failed' | 'rejected';

/** One entry in an uploader's list. */
export interface UploadItem {
  readonly name: string;
  /** The file, or the URL that Cloudinary fetches. An entry from the starting value has neither. */
  readonly file?: File | string;
  readonly size: number;
  readonly loaded: number;
  readonly status: UploadStatus;
  readonly publicId?: string;
  readonly result?: UploadResult;
  /** Why it was rejected or has failed. */
  readonly error?: CldErrorDetail;
}

export type CldUploadStartEvent = CustomEvent<{ item: UploadItem }>;
export type CldUploadProgressEvent = CustomEvent<{ item: UploadItem } & UploadProgress>;
export type CldUploadSuccessEvent = CustomEvent<{ item: UploadItem; result: UploadResult }>;
export type CldUploadErrorEvent = CustomEvent<{ item: UploadItem } & CldErrorDetail>;
export type CldQueueEndEvent = CustomEvent<{ results: UploadResult[]; failed: UploadItem[] }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-upload-start': CldUploadStartEvent;
    'cld-upload-progress': CldUploadProgressEvent;
    'cld-upload-success': CldUploadSuccessEvent;
    'cld-upload-error': CldUploadErrorEvent;
    'cld-queue-end': CldQueueEndEvent;
  }
}

/** The entry for a file that an element other than the uploader has uploaded. */
export function uploadedItem(file: File, result: UploadResult): UploadItem {
  const { name, size } = file;
  return { name, file, size, loaded: size, status: 'done', publicId: result.public_id, result };
}
