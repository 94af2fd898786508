import * as v from 'valibot';
import { Refusal } from './refusal.js';
import { readBytes } from './request-body.js';
import type { Settings } from './settings.js';

/** Answers one request, with JSON or with a `Response`. */
export type Route = (request: Request, settings: Settings) => Promise<object>;

/** The headers of every JSON reply. A browser on another origin reads `Date` to correct its clock. */
export const jsonHeaders = {
  'content-type': 'application/json',
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'access-control-expose-headers': 'Date',
};

/** Far above any real set of upload parameters. */
const usualLargestBody = 64 * 1024;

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
  largestBody = usualLargestBody,
): Promise<v.InferOutput<Schema>> {
  // Another site's form cannot send this type, so it cannot use a visitor's cookies here.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'invalid-request', 'Send JSON, with Content-Type: application/json.');
  }
  return checked(schema, parseJson(await readBytes(request, largestBody)));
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
