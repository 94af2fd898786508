import { backoff, delay } from '../backoff.js';
import { failureOf } from '../delivery-failure.js';
import { fail } from '../error.js';
import { persistently } from '../fetch-delivered.js';
import { decodeText } from './decode-text.js';

/** Three hours of speech with a time for every word come to about 3 MB. */
const largestFile = 20e6;

/** With waits that double from 2 to 32 seconds, this is about five minutes. */
const mostWaits = 13;

async function bytesOf(response: Response, url: string): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (;;) {
    const part = await reader?.read().catch(() => Promise.reject(failureOf(url)));
    if (!part?.value) return new Uint8Array(await new Blob(parts).arrayBuffer());
    size += part.value.length;
    if (size > largestFile) {
      await reader?.cancel();
      fail('invalid-file', `${url} is over the limit of ${largestFile / 1e6} MB for captions.`);
    }
    parts.push(part.value);
  }
}

/** The text of a file of captions or chapters. While Cloudinary answers 202, it is still making that. */
export async function fetchCaptions(url: string, init: RequestInit & { signal: AbortSignal }): Promise<string> {
  const { signal } = init;
  async function ask(): Promise<Response> {
    const response = await fetch(url, init).catch(() => undefined);
    if (!response?.ok) throw failureOf(url, response);
    return response;
  }
  for (let waits = 0; waits < mostWaits; waits++) {
    const response = await persistently(ask, signal);
    if (response.status !== 202) return decodeText(await bytesOf(response, url));
    await delay(backoff(waits, 2000), signal);
    signal.throwIfAborted();
  }
  fail('processing', `Cloudinary is still making ${url}. Try again later.`);
}
