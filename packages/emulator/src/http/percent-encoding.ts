import { badRequest } from '../refusal.js';

/** Decodes once. `where` names the part of the request for the error. */
export function percentDecode(text: string, where: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw badRequest(`Invalid percent-encoding in ${where}: ${text}`);
  }
}

/** Encodes a public ID for a URL path. */
export const encodePath = (text: string): string => encodeURIComponent(text).replace(/%2F/g, '/').replace(/%3A/g, ':');
