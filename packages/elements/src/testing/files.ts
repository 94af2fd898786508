import { requests } from './cloud.js';

export const chunk = 5_242_880;

/** A file whose every position can be told from the others. */
export const binary = (size, name = 'data.bin') =>
  new File(
    [new Uint8Array(new Uint32Array(Math.ceil(size / 4)).map((_, index) => index * 2654435761).buffer, 0, size)],
    name,
  );

/** Red on the left and blue on the right. */
export async function photo(width, height, name = 'photo.png', type = 'image/png') {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  for (const [color, x] of [
    ['#f00', 0],
    ['#00f', width / 2],
  ]) {
    context.fillStyle = color;
    context.fillRect(x, 0, width / 2, height);
  }
  return new File([await canvas.convertToBlob({ type })], name, { type });
}

export async function digest(blob) {
  return new Uint8Array(await crypto.subtle.digest('SHA-1', await blob.arrayBuffer())).join();
}

export const storedDigest = async ({ secure_url }) => digest(await fetch(secure_url));

/** Lists the upload requests that arrive from now on, also those that a fault stops before their fields are read. */
export async function watchUploads() {
  const before = (await requests('/auto/upload')).length;
  const list = async () => (await requests('/auto/upload')).slice(before);
  const chunks = async () =>
    (await list()).map(({ headers, status }) => `${parseInt(headers['content-range'].slice(6)) / chunk}:${status}`);
  return { list, chunks };
}

/** Matches the request for one chunk, in a fault. */
export const chunkNumber = (index) => ({ header: { name: 'Content-Range', includes: `bytes ${index * chunk}-` } });

/** Sets this device's clock wrong until the returned function is called. */
export function shiftClock(ms) {
  const { now } = Date;
  Date.now = () => now() + ms;
  return () => (Date.now = now);
}
