import { isUtf8 } from 'node:buffer';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import busboy from 'busboy';
import type { Cloud } from '../cloud.js';
import type { Exchange } from '../http/exchange.js';
import { badRequest, codeOf, messageOf, Refusal } from '../refusal.js';
import { tooLarge, type Spooled } from '../store/data-folder.js';

/** Cloudinary's limit for a data URI, which is the only field that gets large. */
const MAX_FIELD_BYTES = 62_910_000;
const MAX_FIELDS = 2000;

/** Request fields by name. A list is joined by commas, which is also how it is signed. */
export type Fields = Record<string, string>;

export interface UploadedFile extends Spooled {
  filename?: string;
}

export interface Form {
  fields: Fields;
  /** A file part, or the text of a `file` field: a data URI or a remote URL. */
  file?: UploadedFile | string;
  /** Set by the action when a stand-in did some of what was asked. */
  approximated?: boolean;
}

function addField(form: Form, name: string, value: string): void {
  const bare = name.replace(/\[\d*\]$/, '');
  if (name === 'file') form.file = value;
  else form.fields[bare] = bare !== name && Object.hasOwn(form.fields, bare) ? `${form.fields[bare]},${value}` : value;
}

/** Browsers send a file name in UTF-8, and the Node SDK in Latin-1. */
function decodeFilename(latin1: string | undefined): string | undefined {
  const bytes = Buffer.from(latin1 ?? '', 'latin1');
  return bytes.toString('latin1') === latin1 && isUtf8(bytes) ? bytes.toString() : latin1;
}

/** Stops passing bytes on at the limit, but reads to the end, so that the error can give the whole size. */
async function* capped(blocks: AsyncIterable<Buffer>, maximum: number): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const block of blocks) {
    bytes += block.length;
    if (bytes <= maximum) yield block;
  }
  if (bytes > maximum) throw tooLarge(bytes, maximum);
}

async function readParts(cloud: Cloud, exchange: Exchange, form: Form): Promise<void> {
  let spooling: Promise<UploadedFile> | undefined;
  let problem: string | undefined;
  try {
    const limits = { fieldSize: MAX_FIELD_BYTES, fields: MAX_FIELDS };
    const parser = busboy({ headers: exchange.headers, defParamCharset: 'latin1', limits });
    parser.on('fieldsLimit', () => {
      problem = `The request has more than ${MAX_FIELDS} fields`;
    });
    parser.on('field', (name, value, { valueTruncated }) => {
      if (valueTruncated) problem = `The ${name} field is over ${MAX_FIELD_BYTES} bytes. Send it as a file part.`;
      else addField(form, name, value);
    });
    parser.on('file', (name, stream, { filename }) => {
      // The pipeline below reports the same error; unheard here, it would end the process.
      stream.on('error', () => undefined);
      if (name !== 'file' || spooling) {
        problem = `Unexpected file part "${name}": an upload has one, named "file"`;
        stream.resume();
        return;
      }
      // A chunk's digest only tells a repeat, so it need not be the slower MD5 that an asset's etag is.
      const digest = exchange.headers['content-range'] ? 'sha1' : 'md5';
      spooling = cloud.folder
        .spool(capped(stream, cloud.settings.maxFileSize), Infinity, digest)
        .then((file) => ({ ...file, filename: decodeFilename(filename) }));
      spooling.catch((error: Error) => parser.destroy(error));
    });
    await pipeline(exchange.body(), parser);
    if (problem) throw badRequest(problem);
    form.file = (await spooling) ?? form.file;
  } catch (error) {
    await spooling?.then(
      ({ path }) => rm(path, { force: true }),
      () => undefined,
    );
    // An error with a code comes from the disk or the socket, not from what the client wrote.
    throw error instanceof Refusal || codeOf(error) ? error : badRequest(`Invalid request body: ${messageOf(error)}`);
  }
}

async function readJsonFields(exchange: Exchange, form: Form): Promise<void> {
  const body = await exchange.json(MAX_FIELD_BYTES);
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw badRequest('The body must be a JSON object');
  }
  for (const [name, value] of Object.entries(body)) {
    if (value === null) continue;
    const items: unknown[] = [value].flat();
    if (items.some((item) => typeof item === 'object')) throw badRequest(`${name} must be text, or a list of texts`);
    addField(form, name, items.join(','));
  }
}

/** Reads a multipart, URL-encoded or JSON request, streaming any file to disk, and removes that file afterwards. */
export async function withForm<T>(cloud: Cloud, exchange: Exchange, use: (form: Form) => Promise<T>): Promise<T> {
  const form: Form = { fields: {} };
  exchange.entry.fields = form.fields;
  for (const [name, value] of exchange.query) addField(form, name, value);
  const contentType = exchange.headers['content-type'];
  if (contentType?.startsWith('application/json')) await readJsonFields(exchange, form);
  else if (contentType) await readParts(cloud, exchange, form);
  try {
    return await use(form);
  } finally {
    if (typeof form.file === 'object') await rm(form.file.path, { force: true });
  }
}
