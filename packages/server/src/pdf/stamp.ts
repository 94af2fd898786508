import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import fontkit from '@cantoo/fontkit';
import { degrees, PDFDocument, rgb, type PDFFont, type PDFPage } from '@cantoo/pdf-lib';
import { Refusal } from '../refusal.js';

let defaultFont: Promise<Uint8Array> | undefined;

/** Opens a PDF, or refuses it by name. */
export async function openPdf(bytes: Uint8Array, name: string): Promise<PDFDocument> {
  try {
    const document = await PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true });
    if (document.getPageCount()) return document;
  } catch (error) {
    if (
      /encrypted|password/i.test(`${error}`) ||
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('/Encrypt')
    ) {
      throw new Refusal(422, 'encrypted', `"${name}" is encrypted. Upload it without its password.`);
    }
  }
  throw new Refusal(422, 'corrupt', `"${name}" is damaged, or is not a PDF.`);
}

/** The first font that has every letter of the text. */
export async function fontFor(text: string, fonts: readonly Uint8Array[] = []): Promise<Uint8Array> {
  defaultFont ??= readFile(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'));
  let missing: string[] = [];
  for (const bytes of [...fonts, await defaultFont]) {
    const font = fontkit.create(bytes as Buffer);
    if (!('hasGlyphForCodePoint' in font)) throw new Error('pdf.fonts takes single fonts, not collections.');
    missing = [...text].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
    if (!missing.length) return bytes;
  }
  throw new Refusal(
    422,
    'missing-glyphs',
    `The watermark cannot be drawn: no font has "${missing.join('')}". Add one to pdf.fonts on the server.`,
  );
}

function stampPage(page: PDFPage, text: string, font: PDFFont): void {
  const { x, y, width, height } = page.getCropBox();
  const shortSide = Math.min(Math.abs(width), Math.abs(height));
  const size = Math.min(shortSide / 24, (shortSide * 0.7) / font.widthOfTextAtSize(text, 1));
  // A viewer turns the page clockwise by its rotation, so the text is turned back by as much.
  const angle = 30 + page.getRotation().angle;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const length = font.widthOfTextAtSize(text, size);
  const [stride, leading] = [length + shortSide / 7, shortSide / 5];
  // A page that is a long strip gets stamps around its middle, and not without end.
  const reach = Math.min(Math.hypot(width, height) / 2, shortSide * 5);
  const [rows, columns] = [Math.ceil(reach / leading), Math.ceil(reach / stride)];

  for (let row = -rows; row <= rows; row++) {
    for (let column = -columns; column <= columns; column++) {
      const [along, across] = [(column + (row % 2) / 2) * stride, row * leading];
      const [centreX, centreY] = [along * cos - across * sin, along * sin + across * cos];
      if (Math.abs(centreX) > (Math.abs(width) + length) / 2 || Math.abs(centreY) > (Math.abs(height) + length) / 2)
        continue;
      page.drawText(text, {
        ...{ font, size, rotate: degrees(angle), color: rgb(0.5, 0.5, 0.5), opacity: 0.35 },
        x: x + width / 2 + centreX - (length / 2) * cos,
        y: y + height / 2 + centreY - (length / 2) * sin,
      });
    }
  }
}

/** Stamps every page, and returns the whole document or some of its pages, numbered from 1. */
export async function stamp(
  document: PDFDocument,
  text: string,
  fontBytes: Uint8Array,
  pages?: number[],
): Promise<Uint8Array> {
  document.registerFontkit(fontkit);
  const font = await document.embedFont(fontBytes, { subset: true });
  // Also those that were not asked for: a link on a copied page brings its target page into the file.
  for (const page of document.getPages()) {
    stampPage(page, text, font);
    await new Promise(setImmediate);
  }
  if (!pages) return document.save({ updateFieldAppearances: false });
  const part = await PDFDocument.create({ updateMetadata: false });
  for (const page of await part.copyPages(
    document,
    pages.map((number) => number - 1),
  ))
    part.addPage(page);
  return part.save();
}
