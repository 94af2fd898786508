import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { createReadStream } from 'node:fs';

export const hexDigest = (algorithm: 'md5' | 'sha1' | 'sha256', input: string | Uint8Array): string =>
  createHash(algorithm).update(input).digest('hex');

/** 32 hex digits, the shape of asset and version IDs. */
export const randomId = (): string => randomBytes(16).toString('hex');

/** Compares in constant time. Hashing first gives both sides the same length. */
export const sameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(hexDigest('sha256', a)), Buffer.from(hexDigest('sha256', b)));

export async function md5OfFile(path: string): Promise<string> {
  const hash = createHash('md5');
  for await (const block of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(block);
  return hash.digest('hex');
}
