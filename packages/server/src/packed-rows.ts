import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { constants, createGunzip, createGzip } from 'node:zlib';

// A hundred thousand rows are 25 MB of JSON, and writing or parsing that in one go holds up every other request. So
// the cache keeps them as gzipped lines, which are written and read a little at a time, and are never parsed again.

const rowsAtOnce = 1000;

function* linesOf(rows: readonly object[]): Generator<string> {
  for (let start = 0; start < rows.length; start += rowsAtOnce) {
    const batch = rows.slice(start, start + rowsAtOnce);
    yield batch.map((row) => `${JSON.stringify(row)}\n`).join('');
  }
}

/** Packs rows into text that any store can hold. */
export async function packRows(rows: readonly object[]): Promise<string> {
  const source = Readable.from(linesOf(rows), { objectMode: false });
  const packed = await pipeline(source, createGzip({ level: constants.Z_BEST_SPEED }), buffer);
  return packed.toString('base64');
}

/** Gives the JSON of each packed row, in batches. */
export async function* unpackRows(packed: string): AsyncGenerator<string[]> {
  const text = createGunzip({ chunkSize: 128 * 1024 }).setEncoding('utf8');
  text.end(Buffer.from(packed, 'base64'));
  let unfinished = '';
  for await (const part of text) {
    const lines = (unfinished + part).split('\n');
    unfinished = lines.pop() ?? '';
    yield lines;
  }
}
