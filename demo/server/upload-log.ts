import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { VerifiedUpload } from '@cld-elements/server';

/** Uploads, kept as a line of JSON each, as an app would keep them in its database. */
export class UploadLog {
  constructor(private readonly file: string) {}

  async save({ publicId, version, lookUp }: VerifiedUpload): Promise<void> {
    const { resource_type: resourceType } = await lookUp();
    await mkdir(dirname(this.file), { recursive: true });
    await appendFile(this.file, `${JSON.stringify({ publicId, version, resourceType })}\n`);
  }

  /** Newest first. An upload that was verified twice shows once. */
  async list(): Promise<object[]> {
    const text = await readFile(this.file, 'utf8').catch(() => '');
    return [...new Set(text.match(/^\{.*\}$/gm))].reverse().map((line) => JSON.parse(line));
  }
}

/** The booth's captures, and the videos of the moderation page. */
export type UploadLogs = Record<'booth' | 'posts', UploadLog>;
