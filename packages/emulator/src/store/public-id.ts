import { badRequest } from '../refusal.js';
import { lastSegment } from './asset.js';

function problemWith(publicId: string): string | undefined {
  const forbidden = /[?&#\\%<>\p{Cc}\p{Cs}]/u.exec(publicId)?.[0];
  if (forbidden) return `it cannot contain ${JSON.stringify(forbidden)}`;
  if (publicId === '') return 'it is empty';
  if (/^[ /]|[ /]$/.test(publicId)) return 'it cannot start or end with a space or a slash';
  // Clients collapse the first three out of a URL, so such an asset could never be requested.
  const reserved = publicId.split('/').find((element) => /^(|\.|\.\.|v\d+|images|videos)$/.test(element));
  return reserved === undefined ? undefined : `a path element cannot be "${reserved}"`;
}

/** Refuses an ID that Cloudinary cannot store. */
export function assertPublicId(publicId: string): void {
  if ([...lastSegment(publicId)].length > 255) throw badRequest('public_id is too long');
  const problem = problemWith(publicId);
  if (problem) throw badRequest(`public_id (${publicId}) is invalid: ${problem}`);
}
