import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { VerifiedUpload } from '@cld-elements/server';

/** The booth's captures, kept as a line of JSON each, as an app would keep them in its database. */
export class Booth {
  constructor(private readonly folder: string) {}

  async save({ publicId, version, lookUp }: VerifiedUpload): Promise<void> {
    if (!publicId.includes('/booth/')) return;
    const { resource_type: resourceType } = await lookUp();
    await mkdir(this.folder, { recursive: true });
    await appendFile(join(this.folder, 'booth.jsonl'), `${JSON.stringify({ publicId, version, resourceType })}\n`);
  }

  /** Newest first. An upload that was verified twice shows once. */
  async list(): Promise<object[]> {
    const text = await readFile(join(this.folder, 'booth.jsonl'), 'utf8').catch(() => '');
    return [...new Set(text.match(/^\{.*\}$/gm))].reverse().map((line) => JSON.parse(line));
  }
}
