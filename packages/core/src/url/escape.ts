import { fail } from '../error.js';

// By itself encodeURIComponent would skip !'()*~ and throw on half a surrogate pair. Jest's jsdom has no TextEncoder.
const percent = (text: string): string =>
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[!'()*~]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Escapes a public ID or a remote URL for the path of a delivery URL. */
export const escapePath = (path: string): string => path.replace(/[^\w./:-]+/g, percent);

/**
 * Escapes overlay text. Cloudinary decodes it twice, so whatever still means something after the first pass is encoded
 * twice: separators, `$(`, which would start a variable, and emoji with their joiners.
 */
export const escapeText = (text: string): string =>
  text
    .replace(/[,/%?#\\\u{10000}-\u{10ffff}]|\u200d|\u20e3|\ufe0f|\$(?=\()|(?![©®])\p{ExtPict}/gu, percent)
    .replace(/[^\w.-]+/g, percent);

/** Escapes what cannot stand in a URL, and keeps Cloudinary's punctuation and existing escapes. */
export const escapeSyntax = (syntax: string): string =>
  syntax.replace(/%(?![\da-f]{2})|[^\w%.,:;/!$()[\]@*'~=&+-]/giu, escapeText);

/** Returns the ID, or throws when Cloudinary could not have stored it. */
export function checkPublicId(id: string): string {
  // The last branch is a "." or ".." folder, which a browser would resolve against the rest of the path.
  const bad = /[?&#\\%<>]|^[ /]|[ /]$|\/\/|(?<=^|\/)\.\.?(?=\/|$)/.exec(id);
  if (bad) fail('invalid-asset', `The public ID "${id}" cannot have "${bad[0]}" there. For a URL, use src.`);
  return id;
}

/** Returns a URL for Cloudinary to fetch. Its "." and ".." folders are resolved here, or they would eat our path. */
export function checkRemoteUrl(url: string): string {
  if (!/^https?:\/\/[^/]/i.test(url)) {
    fail('invalid-asset', `"${url}" is not an http(s) URL. For an ID, use public-id.`);
  }
  return url.replace(/^[^?]*\/\.\.?(\/|$)/, (path) => new URL(path).href);
}
