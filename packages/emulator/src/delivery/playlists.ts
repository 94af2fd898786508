import type { Exchange } from '../http/exchange.js';
import { splitExtension } from '../store/formats.js';

/** Stands, in a cached playlist or sprite index, for the file name that it is requested by. */
export const OWN_NAME = '{name}';

/** The files of a stream lie beside its master playlist: `clip.hls_360p.m3u8` and `clip.hls_360p_0.ts`. */
const STREAM_PART = /\.(hls_\d+p(?:\.m3u8|_\d+\.ts))$/;

/** Takes the path of a stream's file back to that of its master playlist, whose signature then covers it too. */
export function splitStreamPart(path: string): { path: string; part?: string } {
  const part = /^videos?\//.test(path) ? STREAM_PART.exec(path)?.[1] : undefined;
  return part ? { path: path.replace(STREAM_PART, '.m3u8'), part } : { path };
}

/** Fills in relative addresses, which hold behind a proxy. They keep the query, since it may carry a token. */
export function withOwnName(text: Buffer, { path, rawQuery }: Exchange): Buffer {
  const { stem } = splitExtension(path.slice(path.lastIndexOf('/') + 1).replace(STREAM_PART, '.m3u8'));
  // Before a colon, a name would be read as a scheme.
  const name = stem.includes(':') ? `./${stem}` : stem;
  const address = (_: string, ending: string): string => name + ending + (rawQuery && `?${rawQuery}`);
  return Buffer.from(text.toString().replace(/^\{name\}([\w.]+)/gm, address));
}
