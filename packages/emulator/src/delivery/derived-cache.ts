import { createReadStream } from 'node:fs';
import { readdir, rename, rm, stat } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { hexDigest } from '../digest.js';
import { SharedRuns, Slots } from '../scheduling.js';
import type { AssetName } from '../store/asset.js';
import type { DataFolder } from '../store/data-folder.js';
import type { LongJobs } from './long-jobs.js';
import type { Rendition } from './rendition.js';

const MAX_BYTES = 512 * 1024 ** 2;

/** Raise this when a change makes the same URL render differently, so that kept data folders render again. */
const RENDERER_REVISION = 2;

export interface Rendered extends Rendition {
  /** The layers that went in, so that replacing one of them is noticed. */
  layers: (AssetName & { etag: string })[];
}

/** Where one deliverable file lies among the bytes of a cache file. */
export interface Extent {
  start: number;
  length: number;
  etag: string;
}

type Facts = Omit<Rendered, 'body' | 'parts'> & {
  /** The body under the empty name, and its parts under theirs. */
  extents: Record<string, Extent>;
};

/** A rendering on disk. Its bytes stay there, since a player asks for a long video in many small ranges. */
export interface Derived extends Facts {
  path: string;
  /** Where the extents are counted from. */
  offset: number;
}

async function firstLine(path: string): Promise<Buffer> {
  const blocks: Buffer[] = [];
  for await (const block of createReadStream(path) as AsyncIterable<Buffer>) {
    const end = block.indexOf('\n') + 1;
    blocks.push(end ? block.subarray(0, end) : block);
    if (end) break;
  }
  return Buffer.concat(blocks);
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
    render: () => Promise<Rendered>,
    longJobs?: LongJobs,
  ): Promise<CacheResult> {
    const name = hexDigest('sha256', JSON.stringify([RENDERER_REVISION, recipe]));
    return this.#runs.run(name, async () => {
      const cached = await this.#read(name);
      if (cached && isCurrent(cached)) return { derived: cached, hit: true };
      const produce = async (): Promise<void> => this.#write(name, await render());
      await (longJobs ? longJobs.follow(name, produce) : this.#slots.run(produce));
      const derived = await this.#read(name);
      if (!derived) throw new Error('The rendered file was removed from the data folder before it could be sent');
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
      const path = this.#path(name);
      const [head, { size }] = await Promise.all([firstLine(path), stat(path)]);
      const { length, ...facts } = JSON.parse(head.toString()) as Facts & { length: number };
      this.#use(name, size);
      return size === head.length + length ? { ...facts, path, offset: head.length } : undefined;
    } catch {
      // A cache file that is gone or damaged is only a miss.
      return undefined;
    }
  }

  async #write(name: string, { body, parts, ...facts }: Rendered): Promise<void> {
    const files = new Map([['', body], ...(parts ?? [])]);
    const extents: Facts['extents'] = {};
    let length = 0;
    for (const [part, bytes] of files) {
      extents[part] = { start: length, length: bytes.length, etag: hexDigest('md5', bytes) };
      length += bytes.length;
    }
    const head = Buffer.from(`${JSON.stringify({ ...facts, extents, length })}\n`);
    const file = await this.folder.spool([head, ...files.values()]);
    await rename(file.path, this.#path(name));
    this.#use(name, file.bytes);
    for (const oldest of this.#sizes.keys()) {
      if (this.#total <= MAX_BYTES || oldest === name) break;
      this.#forget(oldest);
      await rm(this.#path(oldest), { force: true });
    }
  }
}
