import { readdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { hexDigest, md5OfFile } from '../digest.js';
import { messageOf } from '../refusal.js';
import { Slots } from '../scheduling.js';
import { keyOf, lastSegment, type Asset } from './asset.js';
import { canonicalFormat, resourceTypeOfFormat, splitExtension } from './formats.js';
import { probe } from './probe.js';
import { legalPublicId } from './public-id.js';

export interface SkippedFile {
  path: string;
  reason: string;
}

interface MediaFile {
  path: string;
  /** Relative to the media folder, with forward slashes. */
  name: string;
}

/** `closed` holds the real paths not to enter: the data folder, and the ancestors that a link could lead back to. */
async function* walk(folder: string, prefix: string, closed: string[]): AsyncGenerator<MediaFile | SkippedFile> {
  const real = await realpath(folder);
  if (closed.includes(real)) return;
  for (const entry of (await readdir(folder)).sort()) {
    if (entry.startsWith('.')) continue;
    const path = join(folder, entry);
    // macOS stores accents decomposed, and people type them composed.
    const name = prefix + entry.normalize('NFC');
    try {
      const stats = await stat(path);
      if (stats.isDirectory()) yield* walk(path, `${name}/`, [...closed, real]);
      else yield stats.isFile() ? { path, name } : { path, reason: 'Not a regular file' };
    } catch (error) {
      yield { path, reason: messageOf(error) };
    }
  }
}

/** The public ID is the file's path as it is, which may be illegal or taken. */
async function describe({ path, name }: MediaFile): Promise<Omit<Asset, 'assetId'>> {
  const { stem, extension = '' } = splitExtension(name);
  const facts = await probe(path, canonicalFormat(extension) === 'pdf' ? 'image' : 'auto');
  const promised = resourceTypeOfFormat(extension);
  if (facts.resourceType === 'raw' && promised !== 'raw') throw new Error(`Not a readable ${promised} file`);
  if (facts.format === 'heic') throw new Error('HEIC images cannot be decoded; convert the file to JPEG');
  const publicId = facts.resourceType === 'raw' ? name : stem;
  const [{ size, mtime }, etag] = await Promise.all([stat(path), md5OfFile(path)]);
  const folders = name.split('/').slice(0, -1);
  return {
    ...facts,
    type: 'upload',
    publicId,
    versionId: etag,
    version: Math.max(1, Math.floor(mtime.getTime() / 1000)),
    createdAt: mtime.toISOString(),
    bytes: size,
    etag,
    tags: [...new Set(folders)],
    context: {},
    assetFolder: folders.join('/'),
    displayName: lastSegment(publicId),
    originalFilename: lastSegment(stem),
    mediaPath: path,
  };
}

/** The ID to try, from the first attempt on, for a file whose own is taken: `hat_png`, `hat_png_2`, `notes_2.txt`. */
function alternativeId(id: string, format: string | undefined, attempt: number): string {
  if (format) return attempt === 1 ? `${id}_${format}` : `${id}_${format}_${attempt}`;
  const { stem, extension } = splitExtension(id);
  const numbered = `${stem}_${attempt + 1}`;
  return extension ? `${numbered}.${extension}` : numbered;
}

/** Describes every file under the folders as an asset. Only a folder that cannot be opened at all is an error. */
export async function readMedia(
  folders: string[],
  dataFolder: string,
): Promise<{ assets: Asset[]; skipped: SkippedFile[] }> {
  const entries: (MediaFile | SkippedFile)[] = [];
  for (const folder of folders) {
    try {
      for await (const entry of walk(resolve(folder), '', [await realpath(dataFolder)])) entries.push(entry);
    } catch (cause) {
      throw new Error(`Cannot read the media folder ${folder}: ${messageOf(cause)}`, { cause });
    }
  }
  const slots = new Slots(4);
  const results = await Promise.all(
    entries.map((entry) =>
      'reason' in entry
        ? entry
        : slots.run(() => describe(entry)).catch((error: unknown) => ({ path: entry.path, reason: messageOf(error) })),
    ),
  );

  const found = results.filter((result) => 'publicId' in result);
  const natural = new Set(found.map(keyOf));
  const assets = new Map<string, Asset>();
  for (const file of found) {
    const legal = legalPublicId(file.publicId);
    let name = legal === file.publicId ? file : { ...file, publicId: legal };
    // Of `hat.jpg` and `hat.png`, the second becomes `hat_png`, unless that is another file's own name.
    for (let attempt = 1; assets.has(keyOf(name)) || (name !== file && natural.has(keyOf(name))); attempt++) {
      name = { ...file, publicId: alternativeId(legal, file.format, attempt) };
    }
    const key = keyOf(name);
    assets.set(key, { ...name, assetId: hexDigest('md5', key) });
  }
  return { assets: [...assets.values()], skipped: results.filter((result) => 'reason' in result) };
}
