import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject } from '@cantoo/pdf-lib';

/** A rectangle with its corners in order. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Why a page cannot be stamped so that the stamp shows. The message ends the sentence "Page 3 …". */
export class Unstampable extends Error {}

/** A dictionary's value, with any reference followed. */
export const entry = (dict: PDFDict, key: string): PDFObject | undefined => dict.lookup(PDFName.of(key));

/** As `entry`, but nothing where the value is no dictionary. pdf-lib's own typed look-up throws there. */
export function dictAt(dict: PDFDict, key: string): PDFDict | undefined {
  const value = entry(dict, key);
  return value instanceof PDFDict ? value : undefined;
}

/** A name without its slash, or nothing where the value is no name. */
export function nameAt(dict: PDFDict, key: string): string | undefined {
  const value = entry(dict, key);
  return value instanceof PDFName ? value.decodeText() : undefined;
}

/** The items of an array, with references followed. Anything else has none. */
export const itemsOf = (value: PDFObject | undefined): (PDFObject | undefined)[] =>
  value instanceof PDFArray ? value.asArray().map((_, index) => value.lookup(index)) : [];

export const numbersOf = (value: PDFObject | undefined): number[] =>
  itemsOf(value).flatMap((item) => (item instanceof PDFNumber ? item.asNumber() : []));

/** The smallest box around some points, or nothing when it has no area. */
export function boxAround(xs: number[], ys: number[]): Box | undefined {
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  const box = { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  return box.width > 0 && box.height > 0 ? box : undefined;
}

/** A PDF's rectangle, which may name any two opposite corners. */
export function boxOf(value: PDFObject | undefined): Box | undefined {
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = numbersOf(value);
  return boxAround([x1, x2], [y1, y2]);
}

/** Numbers as a content stream takes them, which is never with an exponent. */
export const written = (...numbers: number[]): string => numbers.map((number) => number.toFixed(5)).join(' ');
