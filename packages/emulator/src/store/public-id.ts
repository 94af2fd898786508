import { badRequest } from '../refusal.js';
import { lastSegment } from './asset.js';

const FORBIDDEN = /[?&#\\%<>\p{Cc}\p{Cs}]/gu;
// Clients collapse the first three out of a URL, so such an asset could never be requested.
const RESERVED = /^(|\.|\.\.|v\d+|images|videos)$/;

function problemWith(publicId: string): string | undefined {
  const forbidden = publicId.match(FORBIDDEN)?.[0];
  if (forbidden) return `it cannot contain ${JSON.stringify(forbidden)}`;
  if (publicId === '') return 'it is empty';
  if (/^[ /]|[ /]$/.test(publicId)) return 'it cannot start or end with a space or a slash';
  const reserved = publicId.split('/').find((element) => RESERVED.test(element));
  return reserved === undefined ? undefined : `a path element cannot be "${reserved}"`;
}

/** The closest ID to a file's path that Cloudinary could store. */
export const legalPublicId = (path: string): string =>
  path
    .replace(FORBIDDEN, '_')
    .replace(/^ | $/g, '_')
    .split('/')
    .map((element) => (RESERVED.test(element) ? `${element}_` : element))
    .join('/');

/** Refuses an ID that Cloudinary cannot store. */
export function assertPublicId(publicId: string): void {
  if ([...lastSegment(publicId)].length > 255) throw badRequest('public_id is too long');
  const problem = problemWith(publicId);
  if (problem) throw badRequest(`public_id (${publicId}) is invalid: ${problem}`);
}
