import { readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { hexDigest } from '../digest.js';
import { SharedRuns, Slots } from '../scheduling.js';
import type { AssetName } from '../store/asset.js';
import type { DataFolder } from '../store/data-folder.js';
import type { Rendition } from './rendition.js';

const MAX_BYTES = 512 * 1024 ** 2;

/** Raise this when a change makes the same URL render differently, so that kept data folders render again. */
const RENDERER_REVISION = 1;

export interface Derived extends Rendition {
  /** The layers that went in, so that replacing one of them is noticed. */
  layers: (AssetName & { etag: string })[];
}

export interface CacheResult {
  derived: Derived;
  hit: boolean;
}

/** Rendered files on disk, each a line of JSON followed by the bytes. The least recently used go first. */
export class DerivedCache {
  /** File sizes by name, least recently used first. */
  readonly #sizes = new Map<string, number>();
  #total = 0;
  readonly #runs = new SharedRuns<CacheResult>();
  // Node has four threads for sharp and for files together, so one is always left for reading and writing.
  readonly #slots = new Slots(Math.min(3, availableParallelism()));

  private constructor(private readonly folder: DataFolder) {}

  static async open(folder: DataFolder): Promise<DerivedCache> {
    const cache = new DerivedCache(folder);
    const names = await readdir(folder.path('derived'));
    const files = await Promise.all(names.map(async (name) => ({ name, stats: await stat(cache.#path(name)) })));
    for (const { name, stats } of files.sort((a, b) => a.stats.mtimeMs - b.stats.mtimeMs)) cache.#use(name, stats.size);
    return cache;
  }

  /** Identical requests that overlap share one rendering. `recipe` is all that decides the result, as JSON. */
  obtain(
    recipe: unknown,
    isCurrent: (derived: Derived) => boolean,
    render: () => Promise<Derived>,
  ): Promise<CacheResult> {
    const name = hexDigest('sha256', JSON.stringify([RENDERER_REVISION, recipe]));
    return this.#runs.run(name, async () => {
      const cached = await this.#read(name);
      if (cached && isCurrent(cached)) return { derived: cached, hit: true };
      const derived = await this.#slots.run(render);
      await this.#write(name, derived);
      return { derived, hit: false };
    });
  }

  #path(name: string): string {
    return this.folder.path('derived', name);
  }

  #use(name: string, size: number): void {
    this.#forget(name);
    this.#sizes.set(name, size);
    this.#total += size;
  }

  #forget(name: string): void {
    this.#total -= this.#sizes.get(name) ?? 0;
    this.#sizes.delete(name);
  }

  async #read(name: string): Promise<Derived | undefined> {
    if (!this.#sizes.has(name)) return undefined;
    try {
      const file = await readFile(this.#path(name));
      const split = file.indexOf('\n');
      const { length, ...facts } = JSON.parse(file.toString('utf8', 0, split)) as Derived & { length: number };
      const body = file.subarray(split + 1);
      this.#use(name, file.length);
      return body.length === length ? { ...facts, body } : undefined;
    } catch {
      // A cache file that is gone or damaged is only a miss.
      return undefined;
    }
  }

  async #write(name: string, { body, ...facts }: Derived): Promise<void> {
    const head = Buffer.from(`${JSON.stringify({ ...facts, length: body.length })}\n`);
    const file = await this.folder.spool([head, body]);
    await rename(file.path, this.#path(name));
    this.#use(name, file.bytes);
    for (const oldest of this.#sizes.keys()) {
      if (this.#total <= MAX_BYTES) break;
      this.#forget(oldest);
      await rm(this.#path(oldest), { force: true });
    }
  }
}
