import { mkdir, readdir, rm } from 'node:fs/promises';
import { hexDigest, randomId } from '../digest.js';
import { badRequest } from '../refusal.js';
import { Turns } from '../scheduling.js';
import type { AssetStore } from '../store/asset-store.js';
import { readJson, type DataFolder, type Spooled } from '../store/data-folder.js';
import type { UploadResult } from '../store/descriptions.js';
import type { ChunkRange } from './chunk-range.js';
import { JoinedFile, type Piece } from './joined-file.js';

const RECORD = 'upload.json';
const KEPT_MS = 24 * 3_600_000;

type Chunk = Omit<Piece, 'path'>;

interface PartialUpload {
  /** The version ID that the asset will have. After a crash, it shows whether the asset was stored. */
  versionId: string;
  updatedAt: number;
  total?: number;
  /** In order of position. */
  chunks: Chunk[];
  /** The final reply, kept for a client that missed it. */
  result?: UploadResult;
}

/** Stores the joined file under that version ID. `join` is not called if it is stored already. */
export type Completion = (versionId: string, join: () => Promise<Spooled>) => Promise<UploadResult>;

const fileName = ({ first, last }: Chunk): string => `${first}-${last}`;

/** Counts the bytes held, each once, and finds the first position that is not. */
function coverage(chunks: Chunk[]): { bytes: number; firstMissing: number } {
  let bytes = 0;
  let reached = 0;
  let firstMissing = 0;
  for (const { first, last } of chunks) {
    bytes += Math.max(0, last + 1 - Math.max(first, reached));
    reached = Math.max(reached, last + 1);
    if (first <= firstMissing) firstMissing = reached;
  }
  return { bytes, firstMissing };
}

/** Chunked uploads, a folder each. A chunk is on disk, and then in the record, before it is confirmed. */
export class PartialUploads {
  readonly #uploads = new Map<string, PartialUpload>();
  readonly #joined = new Map<string, JoinedFile>();
  readonly #turns = new Turns();

  private constructor(
    private readonly folder: DataFolder,
    private readonly assets: AssetStore,
  ) {}

  static async open(folder: DataFolder, assets: AssetStore): Promise<PartialUploads> {
    const uploads = new PartialUploads(folder, assets);
    for (const key of await readdir(folder.path('partial'))) {
      // Desktops leave files such as .DS_Store in any folder that they show.
      if (key.startsWith('.')) continue;
      const upload = await readJson<PartialUpload>(folder.path('partial', key, RECORD));
      if (upload && Date.now() - upload.updatedAt < KEPT_MS) uploads.#uploads.set(key, upload);
      else await uploads.#discard(key);
    }
    return uploads;
  }

  /** Takes one chunk. Resolves to the upload's result for the final one, and otherwise to the bytes held so far. */
  accept(range: ChunkRange, file: Spooled, complete: Completion): Promise<UploadResult | number> {
    const key = hexDigest('sha256', range.uploadId);
    const chunk = { first: range.first, last: range.last, etag: file.etag };
    return this.#turns.run(key, async () => {
      const known = await this.#resume(key, range, chunk);
      if (known.result) return range.isFinal ? known.result : known.result.bytes;

      const total = known.total ?? range.total;
      const chunks = [...known.chunks.filter((other) => fileName(other) !== fileName(chunk)), chunk];
      chunks.sort((a, b) => a.first - b.first);
      if (total !== undefined && ((range.total ?? total) !== total || chunks.some(({ last }) => last >= total))) {
        throw badRequest(`Content-Range disagrees with the other chunks about the total size (${total})`);
      }
      const { bytes, firstMissing } = coverage(chunks);
      if (range.isFinal && firstMissing !== total) {
        throw badRequest(`The last chunk came before the others: the bytes from ${firstMissing} are missing`);
      }
      await mkdir(this.folder.path('partial', key), { recursive: true });
      await this.folder.commit(file.path, this.folder.path('partial', key, fileName(chunk)));
      const upload = { ...known, total, chunks, updatedAt: Date.now() };
      await this.#save(key, upload);
      const join = (): Promise<Spooled> => this.#join(key, chunks);
      if (!range.isFinal) return join().then(() => bytes);

      const result = await complete(upload.versionId, join).finally(() => this.#dropJoined(key));
      await this.#save(key, { ...upload, result });
      await Promise.all(chunks.map((each) => rm(this.folder.path('partial', key, fileName(each)), { force: true })));
      return result;
    });
  }

  /** Drops every unfinished upload, as Cloudinary does after some time. */
  async forget(): Promise<void> {
    const drop = async (key: string): Promise<void> => {
      if (!this.#uploads.get(key)?.result) await this.#discard(key);
    };
    await Promise.all([...this.#uploads.keys()].map((key) => this.#turns.run(key, () => drop(key))));
  }

  /** The upload that a chunk belongs to. A finished one answers only repeats; otherwise its ID is being used anew. */
  async #resume(key: string, range: ChunkRange, chunk: Chunk): Promise<PartialUpload> {
    const known = this.#uploads.get(key);
    if (known && !known.result) return known;
    if (known?.result) {
      const { resource_type: resourceType, type, public_id: publicId, version_id: versionId, bytes } = known.result;
      const isRepeat =
        (range.total ?? bytes) === bytes &&
        known.chunks.some((other) => fileName(other) === fileName(chunk) && other.etag === chunk.etag);
      const isStored = this.assets.find({ resourceType, type, publicId })?.versionId === versionId;
      if (isRepeat && (isStored || chunk.first > 0)) return known;
    }
    if (chunk.first > 0) {
      throw badRequest(`Unknown upload ID ${range.uploadId}: its first chunk has not arrived, or has been forgotten`);
    }
    await this.#discard(key);
    return { versionId: randomId(), updatedAt: Date.now(), chunks: [] };
  }

  async #join(key: string, chunks: Chunk[]): Promise<Spooled> {
    const joined = this.#joined.get(key) ?? new JoinedFile(this.folder.path('tmp', randomId()));
    this.#joined.set(key, joined);
    await joined.extend(chunks.map((chunk) => ({ ...chunk, path: this.folder.path('partial', key, fileName(chunk)) })));
    return joined.spooled;
  }

  async #dropJoined(key: string): Promise<void> {
    await this.#joined.get(key)?.clear();
    this.#joined.delete(key);
  }

  async #save(key: string, upload: PartialUpload): Promise<void> {
    await this.folder.writeJson(this.folder.path('partial', key, RECORD), upload);
    this.#uploads.set(key, upload);
  }

  async #discard(key: string): Promise<void> {
    this.#uploads.delete(key);
    await this.#dropJoined(key);
    // The record goes first, so that a crash cannot leave it listing chunks that are gone.
    await rm(this.folder.path('partial', key, RECORD), { force: true });
    await rm(this.folder.path('partial', key), { recursive: true, force: true });
  }
}
