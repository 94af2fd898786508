import { readSeconds } from './time.js';

/** A place in a video as Cloudinary writes it. What is neither a time nor a share, such as `auto`, is left as it is. */
export function readOffset(value: string | number): string {
  const seconds = readSeconds(value);
  return Number.isNaN(seconds) ? `${value}`.replace(/ *%/, 'p').replace(/^auto$/i, 'auto') : `${seconds}`;
}
