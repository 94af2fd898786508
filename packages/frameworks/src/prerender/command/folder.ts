import { isUtf8 } from 'node:buffer';
import { chmod, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { prerender, type PrerenderOptions, type PrerenderWarning } from '../index.js';

export interface FolderReport {
  pages: number;
  changed: number;
  /** Pages that could not be read, rendered or written. Each is as it was. */
  failed: number;
}

/** Links are not followed, since they may lead out of the site. */
async function* pagesIn(folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && entry.name !== 'node_modules') yield* pagesIn(path);
    else if (entry.isFile() && /\.html?$/i.test(entry.name)) yield path;
  }
}

/** By way of another file, so that an interrupted run leaves no half page. */
async function replaceFile(path: string, text: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  await writeFile(draft, text);
  await chmod(draft, (await stat(path)).mode);
  await rename(draft, path);
}

/** Resolves to whether the page has changed. */
async function prerenderFile(path: string, options: PrerenderOptions): Promise<boolean> {
  const bytes = await readFile(path);
  const html = bytes.toString();
  if (!isUtf8(bytes) && /<cld-/i.test(html)) {
    throw new Error('It is not UTF-8, and would not be written back as it was.');
  }
  const onWarning = ({ tagName, line, message }: PrerenderWarning): void =>
    console.warn(`${path}:${line}: <${tagName}> was not prerendered. ${message}`);
  const rendered = await prerender(html, { onWarning, ...options });
  if (rendered !== html) await replaceFile(path, rendered);
  return rendered !== html;
}

/** Prerenders each page of a built site in place. One that fails is reported, and does not stop the rest. */
export async function prerenderFolder(folder: string, options: PrerenderOptions): Promise<FolderReport> {
  const report = { pages: 0, changed: 0, failed: 0 };
  for await (const path of pagesIn(folder)) {
    report.pages += 1;
    try {
      if (await prerenderFile(path, options)) report.changed += 1;
    } catch (error) {
      report.failed += 1;
      console.error(`${path}: ${(error as Error).message}`);
    }
  }
  return report;
}
