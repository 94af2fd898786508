import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Emulator } from '../index.js';
import { decode, type Decoded } from './images.js';

export const CHUNK = 5 * 1024 ** 2;

export const bytesOf = async (response: Response): Promise<Buffer> => Buffer.from(await response.arrayBuffer());
export const md5 = (bytes: Uint8Array): string => createHash('md5').update(bytes).digest('hex');

export async function assertRefused(pending: Promise<Response>, status: number, reason: RegExp): Promise<void> {
  const response = await pending;
  await response.arrayBuffer();
  assert.equal(response.status, status, `${response.url}: ${response.headers.get('x-cld-error')}`);
  assert.match(response.headers.get('x-cld-error') ?? '', reason);
}

export async function jsonOf(pending: Promise<Response>) {
  const response = await pending;
  assert.equal(response.status, 200, response.headers.get('x-cld-error') ?? '');
  return response.json();
}

export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + 20_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `Still waiting for ${condition}`);
    await sleep(5);
  }
}

export interface Posting {
  path?: string;
  filename?: string;
  headers?: Record<string, string>;
}

/** Requests as a browser makes them. */
export function clientOf({ url, cloudName }: Pick<Emulator, 'url' | 'cloudName'>) {
  const get = (path: string, init?: RequestInit) => fetch(`${url}/${cloudName}/image/upload/${path}`, init);

  async function image(path: string, init?: RequestInit): Promise<Decoded> {
    const response = await get(path, init);
    assert.equal(response.status, 200, `${path}: ${response.headers.get('x-cld-error')}`);
    return decode(await bytesOf(response));
  }

  function post(file: Buffer | string | undefined, fields: Record<string, string>, posting: Posting = {}) {
    const { path = 'auto/upload', filename = 'file.bin', headers } = posting;
    const body = new FormData();
    // The file goes first: a server must not count on having seen the fields.
    if (typeof file === 'string') body.append('file', file);
    else if (file) body.append('file', new Blob([new Uint8Array(file)]), filename);
    for (const [name, value] of Object.entries(fields)) body.append(name, value);
    return fetch(`${url}/v1_1/${cloudName}/${path}`, { method: 'POST', body, headers });
  }

  function postChunk(uploadId: string, file: Buffer, index: number, size = CHUNK) {
    const part = file.subarray(index * size, (index + 1) * size);
    const range = `bytes ${index * size}-${index * size + part.length - 1}/${file.length}`;
    return post(
      part,
      { upload_preset: 'demo' },
      { headers: { 'X-Unique-Upload-Id': uploadId, 'Content-Range': range } },
    );
  }

  return { get, image, post, postChunk };
}
