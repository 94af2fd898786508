import { PDFDict, PDFName, PDFNumber, PDFStream, type PDFObject, type PDFPageLeaf, type PDFRef } from '@cantoo/pdf-lib';
import { boxAround, boxOf, dictAt, entry, itemsOf, nameAt, numbersOf, written, type Box } from './objects.js';

// Readers draw form fields and comments over the page, and so over its stamp. Flattening them would cost a form its
// fields. So each one that has a picture of its own carries its part of the stamp, and the others are made see-through.

/** The flags "hidden" and "no view". */
const unseen = 0b100010;

const colorOperators: Record<number, string | undefined> = { 1: 'g', 3: 'rg', 4: 'k' };

/** The matrix with which a reader fits an appearance into its annotation's size. */
function fitting({ dict }: PDFStream, size: Box): string | undefined {
  const own = boxOf(entry(dict, 'BBox'));
  if (!own) return undefined;
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = numbersOf(entry(dict, 'Matrix'));
  const corners = [own.x, own.x + own.width].flatMap((x) => [own.y, own.y + own.height].map((y) => ({ x, y })));
  const turned = boxAround(
    corners.map(({ x, y }) => a * x + c * y + e),
    corners.map(({ x, y }) => b * x + d * y + f),
  );
  if (!turned) return undefined;
  const scaleX = size.width / turned.width;
  const scaleY = size.height / turned.height;
  return written(scaleX, 0, 0, scaleY, -turned.x * scaleX, -turned.y * scaleY);
}

/** An appearance with the stamp over it. A field with states, such as a check box, has one for each. */
function stamped(annotation: PDFDict, appearance: PDFObject, place: Box, stamp: PDFRef): PDFObject {
  const { context } = annotation;
  const found = context.lookup(appearance);
  if (found instanceof PDFDict) {
    const states = found.clone();
    for (const [state, each] of found.entries()) {
      if (context.lookup(each) instanceof PDFStream) states.set(state, stamped(annotation, each, place, stamp));
    }
    return states;
  }
  const matrix = found instanceof PDFStream && fitting(found, place);
  if (!matrix) return appearance;
  found.dict.set(PDFName.of('Subtype'), PDFName.of('Form'));
  // When someone types in a field, a reader replaces what is marked as Tx.
  const content = `/Tx BMC q ${matrix} cm /Own Do Q ${written(1, 0, 0, 1, -place.x, -place.y)} cm /Stamp Do EMC`;
  return context.register(
    context.stream(content, {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [0, 0, place.width, place.height],
      Resources: { XObject: { Own: appearance, Stamp: stamp } },
    }),
  );
}

function isButton(widget: PDFDict): boolean {
  const visited = new Set<PDFDict>();
  for (let field: PDFDict | undefined = widget; field && !visited.has(field); field = dictAt(field, 'Parent')) {
    visited.add(field);
    const type = nameAt(field, 'FT');
    if (type) return type === 'Btn';
  }
  return false;
}

/** Takes away the colour with which a reader fills a field that it draws afresh, and returns the same as a drawing. */
function takeBackground(widget: PDFDict, place: Box): string {
  const look = dictAt(widget, 'MK')?.clone();
  const color = numbersOf(look && entry(look, 'BG'));
  const operator = colorOperators[color.length];
  if (!look || !operator || isButton(widget)) return '';
  look.delete(PDFName.of('BG'));
  widget.set(PDFName.of('MK'), look);
  const flags = entry(widget, 'F');
  if (flags instanceof PDFNumber && flags.asNumber() & unseen) return '';
  return `q ${written(...color)} ${operator} ${written(place.x, place.y, place.width, place.height)} re f Q\n`;
}

/** Keeps a page's annotations from hiding its stamp. It returns what the page must draw for them, below the stamp. */
export function uncoverStamp(page: PDFPageLeaf, stamp: PDFRef): string {
  let backgrounds = '';
  for (const annotation of itemsOf(entry(page, 'Annots'))) {
    if (!(annotation instanceof PDFDict)) continue;
    const place = boxOf(entry(annotation, 'Rect'));
    if (!place) continue;
    backgrounds += takeBackground(annotation, place);

    const appearances = dictAt(annotation, 'AP')?.clone();
    if (appearances?.has(PDFName.of('N'))) {
      for (const [kind, each] of appearances.entries()) appearances.set(kind, stamped(annotation, each, place, stamp));
      annotation.set(PDFName.of('AP'), appearances);
    } else {
      // These are the colours with which a reader would fill a shape, and a text box.
      annotation.delete(PDFName.of('IC'));
      if (nameAt(annotation, 'Subtype') === 'FreeText') annotation.delete(PDFName.of('C'));
    }
  }
  return backgrounds;
}
