import { toCldError, type CldError } from '@cld-elements/core';
import type { Entry } from './entry.js';
import type { CldUploader } from './uploader.js';

/** Decides which of the files that leave the list are deleted from Cloudinary. */
export class Deletions {
  /** The IDs that the app may have saved: those that it has set as the value, and those that it was sent. */
  readonly #spared = new Set<string | undefined>();

  constructor(
    private readonly host: CldUploader,
    private readonly onFailure: (entry: Entry, error: CldError) => void,
  ) {}

  spare(publicIds: (string | undefined)[]): void {
    for (const publicId of publicIds) this.#spared.add(publicId);
  }

  async onDrop(entry: Entry): Promise<void> {
    const isSpared = this.#spared.has(entry.result?.public_id);
    try {
      if (this.host.deleteRemoved && !isSpared) await entry.deleteAsset?.();
    } catch (error) {
      this.onFailure(entry, toCldError(error));
    }
  }
}
