import type { Exchange } from '../http/exchange.js';
import { splitExtension } from '../store/formats.js';

/** Stands, in a cached playlist or sprite index, for the file name that it is requested by. */
export const OWN_NAME = '{name}';

/** The files of a stream lie beside its master playlist: `clip.hls_360p.m3u8` and `clip.hls_360p_0.ts`. */
const STREAM_PART = /\.(hls_\d+p(?:\.m3u8|_\d+\.ts))$/;

/** A master playlist names its renditions as pages, from the smallest up: `sp_auto/pg_1/clip.m3u8`. */
const PROFILE = /(?<=[/,]sp_[^/]*)(?=\/)/;
const RENDITION = /(?<=[/,]sp_[^/]*)\/pg_(\d+)(?=\/.*\.m3u8$)/;

export interface StreamPart {
  /** The path of the master playlist, whose signature covers its parts too. */
  path: string;
  /** A file's name, or a rendition's number. */
  part?: string | number;
}

/** Takes the path of a stream's file back to that of its master playlist. */
export function splitStreamPart(path: string): StreamPart {
  const rendition = RENDITION.exec(path)?.[1];
  if (rendition) return { path: path.replace(RENDITION, ''), part: Number(rendition) };
  const part = STREAM_PART.exec(path)?.[1];
  return part ? { path: path.replace(STREAM_PART, '.m3u8'), part } : { path };
}

/** The name under which a part is cached. The master playlist, like any single file, has the empty one. */
export function cachedName(part: StreamPart['part'], names: string[]): string {
  if (typeof part !== 'number') return part ?? '';
  const playlists = names.filter((name) => name.endsWith('.m3u8'));
  playlists.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return playlists[part - 1] ?? `pg_${part}`;
}

/** Fills in a playlist's addresses from the host's root, as Cloudinary does. They keep the query, for its token. */
export function withStreamPaths(text: Buffer, { path, rawQuery }: Exchange): Buffer {
  const master = splitStreamPart(path).path;
  const query = rawQuery && `?${rawQuery}`;
  let renditions = 0;
  function address(_: string, ending: string): string {
    // A profile inside a named transformation gives a page nothing to follow.
    if (!ending.endsWith('.m3u8') || !PROFILE.test(master) || !master.endsWith('.m3u8')) {
      return master.replace(/(\.m3u8)?$/, ending) + query;
    }
    renditions++;
    return master.replace(PROFILE, `/pg_${renditions}`) + query;
  }
  return Buffer.from(text.toString().replace(/^\{name\}([\w.]+)/gm, address));
}

/** Fills in the address of a sprite's sheet, which lies beside its index. */
export function withOwnName(text: Buffer, { path, rawQuery }: Exchange): Buffer {
  const { stem } = splitExtension(path.slice(path.lastIndexOf('/') + 1));
  // Before a colon, a name would be read as a scheme.
  const name = stem.includes(':') ? `./${stem}` : stem;
  const address = (_: string, ending: string): string => name + ending + (rawQuery && `?${rawQuery}`);
  return Buffer.from(text.toString().replace(/^\{name\}([\w.]+)/gm, address));
}
