import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import type { Spooled } from '../store/data-folder.js';

/** A stored chunk: its file, its place in the whole, and a digest of its bytes. */
export interface Piece {
  path: string;
  first: number;
  last: number;
  etag: string;
}

/**
 * A temporary file that grows as an upload's chunks arrive, so that the last one need not wait for all to be copied.
 * It can always be made again from the chunks.
 */
export class JoinedFile {
  #hash = createHash('md5');
  #bytes = 0;
  #pieces: Piece[] = [];

  constructor(private readonly path: string) {}

  /** Takes all chunks so far, in order of position, and appends those that come before the first gap. */
  async extend(pieces: Piece[]): Promise<void> {
    const stillHolds = this.#pieces.every(
      ({ path, etag }, at) => path === pieces[at]?.path && etag === pieces[at].etag,
    );
    if (!stillHolds) await this.clear();
    try {
      for (const piece of pieces.slice(this.#pieces.length)) {
        if (piece.first > this.#bytes) break;
        await writeFile(this.path, this.#newBytes(piece), { flag: 'a' });
        this.#pieces.push(piece);
      }
    } catch (error) {
      await this.clear();
      throw error;
    }
  }

  get spooled(): Spooled {
    return { path: this.path, bytes: this.#bytes, etag: this.#hash.copy().digest('hex') };
  }

  async clear(): Promise<void> {
    [this.#hash, this.#bytes, this.#pieces] = [createHash('md5'), 0, []];
    await rm(this.path, { force: true });
  }

  /** Chunks overlap when a client resumes with another chunk size. */
  async *#newBytes({ path, first }: Piece): AsyncGenerator<Buffer> {
    const blocks: AsyncIterable<Buffer> = createReadStream(path, {
      start: this.#bytes - first,
      highWaterMark: 1 << 20,
    });
    for await (const block of blocks) {
      this.#hash.update(block);
      this.#bytes += block.length;
      yield block;
    }
  }
}
