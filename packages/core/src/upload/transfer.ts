import { CldError, fail } from '../error.js';
import type { Credentials } from './credentials.js';
import { retrying } from './retrying.js';
import { post } from './transport.js';
import type { Checkpoint, UploadOptions, UploadProgress } from './types.js';

type Reply = Record<string, unknown>;

/** One pass over a file: the first chunk alone, the middle ones in parallel, the last alone. */
export class Transfer {
  /** Whether the last chunk may have arrived although no answer did. */
  uncertain = false;

  readonly #count: number;
  readonly #confirmed: Set<number>;
  /** The bytes on their way, by chunk. */
  readonly #moving = new Map<number, number>();
  #confirmedBytes: number;

  constructor(
    private readonly file: Blob | string,
    private readonly checkpoint: Checkpoint,
    private readonly credentials: Credentials,
    private readonly options: UploadOptions,
  ) {
    this.#count = Math.ceil(checkpoint.size / checkpoint.chunkSize) || 1;
    this.#confirmed = new Set(checkpoint.confirmed.filter((index) => index < this.#count - 1));
    this.#confirmedBytes = this.#confirmed.size * checkpoint.chunkSize;
  }

  async run(): Promise<Reply> {
    // The first failure stops the chunks that travel beside it.
    const failure = new AbortController();
    const signal = AbortSignal.any([failure.signal, this.options.signal ?? failure.signal]);
    const last = this.#count - 1;
    const pending = Array.from({ length: last }, (_, index) => index).filter((index) => !this.#confirmed.has(index));
    const sendNext = async (): Promise<void> => {
      const index = pending.shift();
      if (index !== undefined) await this.#sendPart(index, signal);
    };
    const sendRest = async (): Promise<void> => {
      while (pending.length) await sendNext();
    };
    const lanes = Math.min(this.options.parallelChunks ?? 3, last);
    this.#report();
    try {
      await sendNext();
      await Promise.all(Array.from({ length: lanes }, sendRest));
      return await this.#send(last, signal);
    } finally {
      failure.abort();
    }
  }

  async #sendPart(index: number, signal: AbortSignal): Promise<void> {
    const expected = this.#confirmedBytes + this.checkpoint.chunkSize;
    const { bytes } = await this.#send(index, signal);
    if (this.checkpoint.confirmed.length && Number(bytes) < expected) {
      fail('refused', 'Cloudinary no longer has the earlier chunks.');
    }
    this.#confirmed.add(index);
    this.#confirmedBytes += this.checkpoint.chunkSize;
    this.#moving.delete(index);
    this.options.onCheckpoint?.({ ...this.checkpoint, confirmed: [...this.#confirmed] });
  }

  #send(index: number, signal: AbortSignal): Promise<Reply> {
    const { file, credentials, options } = this;
    const { uploadId, size, chunkSize } = this.checkpoint;
    const start = index * chunkSize;
    const end = Math.min(size, start + chunkSize);
    const isLast = end === size;
    const timeout = options.timeout ?? 30_000;
    // The last reply waits for the whole file to be joined and examined.
    const replyTimeout = timeout * (isLast ? 4 + size / 1e8 : 2);
    const headers: Record<string, string> =
      this.#count > 1 ? { 'X-Unique-Upload-Id': uploadId, 'Content-Range': `bytes ${start}-${end - 1}/${size}` } : {};
    const progress = (share: number, waiting?: UploadProgress['waiting']): void => {
      this.#moving.set(index, Math.floor(share * (end - start)));
      this.#report(waiting);
    };

    let resigned = false;
    const attempt = async (): Promise<Reply> => {
      const { url, fields } = await credentials.get(signal);
      signal.throwIfAborted();
      const form = new FormData();
      for (const [name, value] of Object.entries(fields)) form.set(name, value);
      // A slice is a view of the file, so its bytes never enter the JavaScript heap.
      if (typeof file === 'string') form.set('file', file);
      else form.set('file', file.slice(start, end, file.type), (file as File).name || 'file');
      try {
        return await post({ url, form, headers, signal, onProgress: progress }, timeout, replyTimeout);
      } catch (error) {
        if (!(error instanceof CldError)) throw error;
        if (/^Stale request/i.test(error.message) && !resigned) {
          resigned = true;
          credentials.expire();
          return attempt();
        }
        if (isLast && (error.code === 'network' || error.code === 'server-error')) this.uncertain = true;
        if (error.code === 'network' && typeof file !== 'string') await checkReadable(file.slice(start, start + 1));
        throw error;
      }
    };
    return retrying(attempt, options, signal, (waiting) => progress(0, waiting));
  }

  #report(waiting?: UploadProgress['waiting']): void {
    const loaded = [...this.#moving.values()].reduce((sum, bytes) => sum + bytes, this.#confirmedBytes);
    this.options.onProgress?.({ loaded, total: this.checkpoint.size, ...(waiting && { waiting }) });
  }
}

/** A browser reports a file that was moved or edited after it was picked as a network error. */
const checkReadable = (part: Blob): Promise<unknown> =>
  part.arrayBuffer().catch(() => fail('invalid-file', 'The file was changed, moved or deleted. Choose it again.'));
