import { badRequest } from '../refusal.js';
import type { LayerSource, TextSource } from './steps.js';

// Digits, © and the like count as emoji in Unicode, but show as plain text and are accepted as such.
const EMOJI = /\p{Emoji_Presentation}|(?=[\u{10000}-\u{10ffff}])\p{Extended_Pictographic}/u;
const STYLE = /(?:letter_spacing|line_spacing|antialias|hinting)_[^_]+|[^_]+/g;

const COMMON_FONT = /^(arial|courier|georgia|helvetica|impact|montserrat|open sans|roboto|times|verdana)/i;

/** Without a size, a style is the public ID of a stored text, unless it is plainly a font whose size was forgotten. */
const isStoredStyle = (style: string): boolean => style !== '' && !/_\d/.test(style) && !COMMON_FONT.test(style);

function decodeAgain(text: string): string {
  const emoji = EMOJI.exec(text)?.[0];
  if (emoji) throw badRequest(`Invalid encoding in text layer: the emoji ${emoji} must be percent-encoded twice`);
  try {
    return decodeURIComponent(text);
  } catch {
    throw badRequest(`Invalid encoding in text layer: "%" must be percent-encoded twice, in ${text}`);
  }
}

function parseText(style: string, content: string): TextSource {
  const [, font, size, styles = ''] = /^(.+?)_(\d+(?:\.\d+)?)(?:_(.*))?$/s.exec(style) ?? [];
  if (!font || !Number(size)) throw badRequest(`A text layer needs a font and a size, as in Arial_40, not "${style}"`);
  if (content === '') throw badRequest('A text layer needs text');
  // Variables are found before the second decoding, so a twice-encoded `$(` stays text.
  const parts = content
    .split(/\$\(([a-z][a-z\d]*)\)/i)
    .map((part, index) => (index % 2 === 1 ? { variable: part } : decodeAgain(part)));
  return {
    kind: 'text',
    text: parts.map((part) => (typeof part === 'string' ? part : `$(${part.variable})`)).join(''),
    parts,
    font: decodeAgain(font),
    size: Number(size),
    styles: styles.match(STYLE) ?? [],
  };
}

function parseRemote(encoded: string): LayerSource {
  // Node's decoder takes both alphabets, with or without padding.
  const url = Buffer.from(encoded.replace(/%3D/gi, '='), 'base64').toString();
  if (!/^https?:\/\//i.test(url)) throw badRequest(`l_fetch needs a base64-encoded URL, not ${encoded}`);
  return { kind: 'fetch', url };
}

/** Reads the value of `l_` or `u_`, which has been decoded once. */
export function parseLayerSource(syntax: string): LayerSource {
  const fields = syntax.split(':');
  const take = <T extends string>(...words: T[]): T | undefined => {
    const word = fields.length > 1 ? words.find((candidate) => candidate === fields[0]) : undefined;
    if (word) fields.shift();
    return word;
  };
  if (take('text')) {
    const style = fields.shift() ?? '';
    return style.includes('$') || isStoredStyle(style) ? { kind: 'other', syntax } : parseText(style, fields.join(':'));
  }
  if (take('subtitles', 'lut', 'audio', 'raw')) return { kind: 'other', syntax };
  const resourceType = take('image', 'video') ?? 'image';
  if (take('fetch')) return parseRemote(fields.join(':'));
  const type = take('upload', 'private', 'authenticated') ?? 'upload';
  return { kind: 'asset', resourceType, type, publicId: fields.join('/') };
}
