import { callResource, isNotFound } from '../admin-api.js';
import type { Viewer } from '../authorization.js';
import { groupOf } from '../cache.js';
import type { Resource } from '../options.js';
import { Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';

/** What the Admin API says about a document. */
export interface Facts {
  name: string;
  bytes: number;
  pages: number;
  version: number;
  isRaw: boolean;
}

/** A viewer who may see a document. */
export interface Visit {
  request: Request;
  publicId: string;
  viewer: Viewer;
  /** The text of their watermark. */
  mark: string;
  facts: Facts;
}

const longestMark = 120;

async function lookUp(settings: Settings, publicId: string): Promise<Resource> {
  const call = { query: { pages: true } };
  try {
    return await callResource(settings, { publicId, resourceType: 'image', type: 'authenticated' }, call);
  } catch (error) {
    if (!isNotFound(error)) throw error;
    // Cloudinary can store an encrypted PDF only as a raw file.
    return callResource(settings, { publicId, resourceType: 'raw', type: 'authenticated' }, call);
  }
}

async function factsOf(settings: Settings, publicId: string): Promise<Facts> {
  const { format, bytes = 0, pages = 1, version = 0, resource_type, display_name } = await lookUp(settings, publicId);
  const isRaw = resource_type === 'raw';
  if (!isRaw && format !== 'pdf') throw new Refusal(422, 'corrupt', `"${publicId}" is not a PDF.`);
  const name = `${display_name ?? publicId}`.replace(/.*\/|\.pdf$/gi, '');
  return { name, bytes, pages: Number(pages), version, isRaw };
}

const markOf = ({ id, name }: Viewer): string =>
  (name || id)
    .normalize()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();

/** Every portal route starts here: nothing is looked up, let alone delivered, for someone who has no name to stamp. */
export async function admit(
  request: Request,
  settings: Settings,
  action: 'pdf/view' | 'pdf/download',
  publicId: string,
): Promise<Visit> {
  const viewer = await settings.authorize(request, action, { publicId });
  const mark = viewer ? markOf(viewer) : '';
  if (!viewer || !/[\p{L}\p{N}]/u.test(mark) || mark.length > longestMark) {
    const needed = `a viewer with an id or a name of 1 to ${longestMark} characters to stamp`;
    throw new Refusal(403, 'no-identity', `For a PDF, authorize must return ${needed}.`);
  }
  const facts = await settings.cache.get({
    group: groupOf(publicId),
    key: ['pdf', publicId],
    maxAge: (settings.maxAge?.assets ?? 300) * 1000,
    load: () => factsOf(settings, publicId),
  });
  return { request, publicId, viewer, mark, facts };
}
