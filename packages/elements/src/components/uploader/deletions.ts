import { toCldError, type CldError } from '@cld-elements/core';
import type { Entry } from './entry.js';
import { sendCode } from './send-code.js';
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
    const { host } = this;
    const { result } = entry;
    // Under a fixed public ID, the asset may be older than this upload, or be a later one by now.
    if (!host.deleteRemoved || !result || result.overwritten || this.#spared.has(result.public_id)) return;
    if (host.items.some((other) => other.result?.public_id === result.public_id)) return;
    try {
      const { deleteEntry } = await sendCode.load();
      await deleteEntry(host, entry, result);
    } catch (error) {
      this.onFailure(entry, toCldError(error));
    }
  }
}
