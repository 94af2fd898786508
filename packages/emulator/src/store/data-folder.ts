import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { randomId } from '../digest.js';
import { badRequest, codeOf, messageOf, type Refusal } from '../refusal.js';
import { lockFolder } from './folder-lock.js';

const FORMAT_FILE = 'cld-emulator.json';
const FORMAT_VERSION = 1;
const AREAS = ['assets', 'originals', 'partial', 'derived', 'views', 'tmp'] as const;

/** A file in `tmp/`, waiting to be moved into place or removed. */
export interface Spooled {
  path: string;
  bytes: number;
  etag: string;
}

export const tooLarge = (bytes: number, maximum: number): Refusal =>
  badRequest(`File size too large. Got ${bytes}. Maximum is ${maximum}.`);

/** The file's JSON, or undefined when there is no such file. */
export async function readJson<T>(path: string): Promise<T | undefined> {
  try {
    return JSON.parse(await readFile(path, 'utf8')) as T;
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') return undefined;
    throw new Error(`Cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

async function checkFormat(root: string): Promise<void> {
  const format = await readJson<{ version?: unknown }>(join(root, FORMAT_FILE));
  if (format?.version === FORMAT_VERSION) return;
  if (format) {
    throw new Error(
      `The data folder ${root} has format version ${String(format.version)}, and this emulator reads version ` +
        `${FORMAT_VERSION}. Use the emulator that wrote it, or another folder.`,
    );
  }
  // The emulator deletes strays inside its areas, so it must not adopt someone else's folders of the same name.
  const clash = (await readdir(root)).find((name) => [...AREAS, 'lock'].includes(name));
  if (clash) throw new Error(`${root} holds "${clash}" but is not an emulator's data folder. Use an empty folder.`);
  const draft = join(root, `${FORMAT_FILE}.new`);
  await writeFile(draft, JSON.stringify({ version: FORMAT_VERSION }), { flush: true });
  await rename(draft, join(root, FORMAT_FILE));
}

/**
 * The emulator's disk. Every file is written in `tmp/` and then renamed, so a crash leaves it whole or absent. Names
 * inside it are hashes and random IDs, never text from a request.
 */
export class DataFolder {
  private constructor(
    readonly root: string,
    private readonly temporary: boolean,
    private readonly unlock: () => Promise<void>,
  ) {}

  static async open(path: string | undefined): Promise<DataFolder> {
    const root = path === undefined ? await mkdtemp(join(tmpdir(), 'cld-emulator-')) : resolve(path);
    await mkdir(root, { recursive: true }).catch((cause: unknown) => {
      throw new Error(`Cannot use ${root} as the data folder: ${messageOf(cause)}`, { cause });
    });
    await checkFormat(root);
    const folder = new DataFolder(root, path === undefined, await lockFolder(root));
    await rm(folder.path('tmp'), { recursive: true, force: true });
    for (const area of AREAS) await mkdir(folder.path(area), { recursive: true });
    return folder;
  }

  path(area: (typeof AREAS)[number], ...names: string[]): string {
    return join(this.root, area, ...names);
  }

  /** Streams bytes to a temporary file, measuring them on the way. */
  async spool(
    blocks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    maxBytes = Infinity,
    digest = 'md5',
  ): Promise<Spooled> {
    const path = this.path('tmp', randomId());
    const hash = createHash(digest);
    let bytes = 0;
    async function* measured(): AsyncGenerator<Uint8Array> {
      for await (const block of blocks) {
        bytes += block.length;
        if (bytes > maxBytes) throw tooLarge(bytes, maxBytes);
        hash.update(block);
        yield block;
      }
    }
    try {
      await writeFile(path, measured());
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
    return { path, bytes, etag: hash.digest('hex') };
  }

  /** Moves a temporary file into place. A folder that is removed on close is spared the wait for the disk. */
  async commit(from: string, to: string): Promise<void> {
    if (!this.temporary) await flush(from, 'r+');
    await rename(from, to);
    // Windows cannot open a directory to flush it.
    if (!this.temporary && process.platform !== 'win32') await flush(dirname(to), 'r');
  }

  async writeJson(path: string, value: unknown): Promise<void> {
    await this.commit((await this.spool([Buffer.from(JSON.stringify(value))])).path, path);
  }

  async close(): Promise<void> {
    await this.unlock();
    if (this.temporary) await rm(this.root, { recursive: true, force: true });
  }
}
