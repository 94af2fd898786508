import * as v from 'valibot';
import type { Action, Authorization, Settings, Viewer } from './options.js';
import { Refusal } from './refusal.js';

/** Answers one request, with JSON or with a `Response`. */
export type Route = (request: Request, settings: Settings) => Promise<object>;

/** Far above any real set of upload parameters. */
const largestBody = 64 * 1024;

/** Asks the app. Only `true` or a viewer lets a request pass. */
export async function authorized(
  settings: Settings,
  request: Request,
  action: Action,
  about?: Omit<Authorization, 'request' | 'action'>,
): Promise<Viewer | undefined> {
  const answer = await settings.authorize?.({ request, action, ...about });
  if (answer === true) return;
  const id: unknown = answer && answer.id;
  if ((typeof id === 'string' && id) || typeof id === 'number') return { ...(answer as Viewer), id: `${id}` };
  throw new Refusal(403, 'forbidden', 'The server did not authorize this request.');
}

export function checked<Schema extends v.GenericSchema>(schema: Schema, input: unknown): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, input, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  throw new Refusal(400, 'invalid-request', `${v.getDotPath(issue) ?? 'The request'}: ${issue.message.slice(0, 200)}.`);
}

/** Reads a JSON body, stopping at the size limit, and checks it against a schema. */
export async function readBody<Schema extends v.GenericSchema>(
  request: Request,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  // Another site's form cannot send this type, so it cannot use a visitor's cookies here.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'invalid-request', 'Send JSON, with Content-Type: application/json.');
  }
  return checked(schema, parseJson(await readBytes(request, largestBody)));
}

export async function readBytes(request: Request, largest: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (request.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > largest) throw new Refusal(413, 'too-large', `The body is over ${largest} bytes.`);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Refusal(400, 'invalid-request', 'The body is not valid JSON.');
  }
}

export const readQuery = <Schema extends v.GenericSchema>(request: Request, schema: Schema): v.InferOutput<Schema> =>
  checked(schema, Object.fromEntries(new URL(request.url).searchParams));

/** An ID or a folder that Cloudinary can store, and that climbs out of no folder. */
export const storablePath = v.pipe(
  v.string(),
  v.nonEmpty(),
  v.maxLength(1024),
  v.check((path) => !/[?&#\\%<>\p{Cc}]|(^|\/)\s*\.{0,2}\s*(\/|$)/u.test(path), 'Not a name that Cloudinary can store'),
);

export const assetName = v.object({
  publicId: storablePath,
  resourceType: v.optional(v.picklist(['image', 'video', 'raw']), 'image'),
  type: v.optional(v.picklist(['upload', 'private', 'authenticated']), 'upload'),
});
