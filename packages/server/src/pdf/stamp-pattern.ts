import type { PDFFont, PDFRef } from '@cantoo/pdf-lib';
import { Unstampable, written, type Box } from './objects.js';

/** The text to stamp, ready for any page of one document. */
export interface Mark {
  font: PDFFont;
  /** The text as a string of that font's glyphs. */
  glyphs: string;
  /** Its length at a size of 1. */
  length: number;
}

/** A page's visible part, and how far a viewer turns it clockwise. */
export interface Sheet extends Box {
  rotation: number;
}

interface Point {
  x: number;
  y: number;
}

const slant = Math.PI / 6;

/** Enough for a strip that is some hundred times as long as it is wide. */
const mostStamps = 10_000;

/** The centres of the stamps, from the middle of the page as it shows. One is in the middle, and so is always whole. */
function centres(shown: { width: number; height: number }, step: Point): Point[] {
  const rows = Math.ceil(shown.height / 2 / step.y);
  const columns = Math.ceil(shown.width / 2 / step.x);
  if ((2 * rows + 1) * (2 * columns + 1) > mostStamps) throw new Unstampable('is too long for its width');
  const points: Point[] = [];
  for (let row = -rows; row <= rows; row++) {
    const stagger = Math.abs(row % 2) / 2;
    for (let column = -columns; column <= columns; column++) {
      points.push({ x: (column + stagger) * step.x, y: row * step.y });
    }
  }
  return points;
}

/**
 * Makes the drawing that tiles a page with the text, upright however the page is turned. Each letter is dark with a
 * light rim, so that one of the two stands out on any colour.
 */
export function stampPattern({ font, glyphs, length: unitLength }: Mark, sheet: Sheet): PDFRef {
  const { x, y, width, height, rotation } = sheet;
  const shortSide = Math.min(width, height);
  const size = Math.min(shortSide / 24, (shortSide * 0.7) / unitLength);
  const length = unitLength * size;
  const cos = Math.cos(slant);
  const sin = Math.sin(slant);
  const shown = rotation % 180 === 0 ? { width, height } : { width: height, height: width };
  const texts = centres(shown, { x: length * cos + shortSide / 8, y: shortSide / 6 })
    .map((centre) => written(cos, sin, -sin, cos, centre.x - (length / 2) * cos, centre.y - (length / 2) * sin))
    .map((matrix) => `${matrix} Tm ${glyphs} Tj`)
    .join('\n');

  const turn = (rotation * Math.PI) / 180;
  const content = [
    `${written(Math.cos(turn), Math.sin(turn), -Math.sin(turn), Math.cos(turn), x + width / 2, y + height / 2)} cm`,
    `/Faint gs 1 G 0 g 1 j ${written(size / 9)} w`,
    `BT /Face ${written(size)} Tf 1 Tr\n${texts}\n0 Tr\n${texts}\nET`,
  ];
  const { context } = font.doc;
  return context.register(
    context.flateStream(content.join('\n'), {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [x, y, x + width, y + height],
      Resources: { Font: { Face: font.ref }, ExtGState: { Faint: { CA: 0.32, ca: 0.24 } } },
    }),
  );
}
