import type { Cloud } from '../cloud.js';
import { download } from '../download.js';
import { badRequest, notImplemented } from '../refusal.js';
import { lastSegment } from '../store/asset.js';
import type { UploadedFile } from './form.js';

function decodeDataUri(uri: string): Buffer {
  const comma = uri.indexOf(',');
  const payload = uri.slice(comma + 1);
  if (!uri.slice(0, comma).endsWith(';base64') || /[^\w\s+/=-]/.test(payload)) {
    throw badRequest('Could not decode base64: a data URI must be written data:<type>;base64,<data>');
  }
  return Buffer.from(payload, 'base64');
}

function remoteFilename(address: string): string | undefined {
  const name = lastSegment(new URL(address).pathname);
  try {
    return decodeURIComponent(name) || undefined;
  } catch {
    return name;
  }
}

/** Saves the file that the text of a `file` field stands for. */
export async function fileFromText(cloud: Cloud, text: string): Promise<UploadedFile> {
  const { maxFileSize } = cloud.settings;
  if (text.startsWith('data:')) return cloud.folder.spool([decodeDataUri(text)], maxFileSize);
  if (/^https?:/i.test(text)) return { ...(await download(cloud, text, maxFileSize)), filename: remoteFilename(text) };
  const scheme = /^(ftp|s3|gs):/.exec(text)?.[1];
  throw scheme
    ? notImplemented(`Uploading from ${scheme}`)
    : badRequest(`Unsupported source URL: ${text.slice(0, 100)}`);
}
