import { brotliDecompressSync } from 'node:zlib';
import fontkit from '@cantoo/fontkit';
import { Refusal } from '../refusal.js';
import { compressedFont } from './generated/dejavu-sans-bold.js';

let defaultFont: Uint8Array | undefined;

/** DejaVu Sans Bold. It is part of the code, since a bundler would leave a file of its own behind. */
export function builtInFont(): Uint8Array {
  defaultFont ??= brotliDecompressSync(Buffer.from(compressedFont, 'base64'));
  return defaultFont;
}

/** The first font that has every letter of the text. */
export function fontFor(text: string, fonts: readonly Uint8Array[] = []): Uint8Array {
  let missing: string[] = [];
  for (const bytes of [...fonts, builtInFont()]) {
    const font = fontkit.create(bytes as Buffer);
    if (!('hasGlyphForCodePoint' in font)) throw new Error('pdf.fonts takes single fonts, not collections.');
    missing = [...text].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
    if (missing.length === 0) return bytes;
  }
  throw new Refusal(
    422,
    'missing-glyphs',
    `The watermark cannot be drawn: no font has "${missing.join('')}". Add one to pdf.fonts on the server.`,
  );
}
