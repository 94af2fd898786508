import { setImmediate as nextTurn } from 'node:timers/promises';
import fontkit from '@cantoo/fontkit';
import { PDFDict, PDFName, PDFNumber, type PDFDocument, type PDFObject, type PDFPageLeaf } from '@cantoo/pdf-lib';
import { Refusal, stopIfLeft } from '../refusal.js';
import { uncoverStamp } from './annotations.js';
import { boxAround, boxOf, dictAt, Unstampable } from './objects.js';
import { fenceFor } from './open-state.js';
import { contentsOf, drawingOf } from './page-content.js';
import { dropUnmarked, keepPages } from './prune.js';
import { stampPattern, type Mark, type Sheet } from './stamp-pattern.js';

export { fontFor } from './fonts.js';
export { openPdf } from './open-pdf.js';

export interface StampOrder {
  /** The document's name, for a refusal. */
  name: string;
  text: string;
  font: Uint8Array;
  /** Numbered from 1. Undefined for the whole document. */
  pages?: number[];
  /** Stops the work at the next page. */
  signal: AbortSignal;
}

const inherited = (page: PDFPageLeaf, key: string): PDFObject | undefined =>
  page.context.lookup(page.getInheritableAttribute(PDFName.of(key)));

/** A reader shows where the crop box and the media box overlap. */
function sheetOf(page: PDFPageLeaf): Sheet {
  const media = boxOf(inherited(page, 'MediaBox'));
  if (!media) throw new Unstampable('has no size');
  const crop = boxOf(inherited(page, 'CropBox')) ?? media;
  const left = Math.max(media.x, crop.x);
  const bottom = Math.max(media.y, crop.y);
  const right = Math.min(media.x + media.width, crop.x + crop.width);
  const top = Math.min(media.y + media.height, crop.y + crop.height);
  const visible = left < right && bottom < top && boxAround([left, right], [bottom, top]);
  if (!visible) throw new Unstampable('is cropped to nothing');
  const rotate = inherited(page, 'Rotate');
  const angle = rotate instanceof PDFNumber ? rotate.asNumber() : 0;
  return { ...visible, rotation: angle % 90 === 0 ? angle : 0 };
}

/** Gives the page a name for a drawing. Its resources may be shared with other pages, so it gets a copy of its own. */
function nameOnPage(page: PDFPageLeaf, drawing: PDFObject): PDFName {
  const shared = inherited(page, 'Resources');
  const resources = shared instanceof PDFDict ? shared.clone() : page.context.obj({});
  const drawings = dictAt(resources, 'XObject')?.clone() ?? page.context.obj({});
  const name = drawings.uniqueKey('Stamp');
  drawings.set(name, drawing);
  resources.set(PDFName.XObject, drawings);
  page.set(PDFName.Resources, resources);
  return name;
}

async function stampPage(page: PDFPageLeaf, mark: Mark, breathe: () => Promise<void>): Promise<void> {
  const { context } = page;
  const pattern = stampPattern(mark, sheetOf(page));
  const { before, after } = await fenceFor(await drawingOf(page), breathe);
  const backgrounds = uncoverStamp(page, pattern);
  // As an artifact, it is not read aloud a hundred times on every page.
  const ending = `${after}${backgrounds}/Artifact BMC q ${nameOnPage(page, pattern).asString()} Do Q EMC\n`;
  const contents = [context.register(context.stream(before)), ...contentsOf(page)];
  page.set(PDFName.Contents, context.obj([...contents, context.register(context.stream(ending))]));
}

/**
 * Stamps a document, or some of its pages, and returns a file that holds nothing unmarked. It refuses a document with a
 * page on which the stamp might not show.
 */
export async function stamp(document: PDFDocument, order: StampOrder): Promise<Uint8Array> {
  async function breathe(): Promise<void> {
    await nextTurn();
    stopIfLeft(order.signal);
  }

  document.registerFontkit(fontkit);
  const font = await document.embedFont(order.font, { subset: true });
  const mark = { font, glyphs: font.encodeText(order.text).toString(), length: font.widthOfTextAtSize(order.text, 1) };
  const numbers = order.pages ?? document.getPageIndices().map((index) => index + 1);

  const stamped = new Set<PDFObject>();
  for (const number of numbers) {
    await breathe();
    const { node } = document.getPage(number - 1);
    try {
      // One page can stand in a document twice.
      if (!stamped.has(node)) await stampPage(node, mark, breathe);
    } catch (error) {
      if (!(error instanceof Unstampable)) throw error;
      const reason = `page ${number} ${error.message}. Save it again with a PDF editor`;
      throw new Refusal(422, 'unstampable', `"${order.name}" cannot be stamped legibly: ${reason}.`);
    }
    stamped.add(node);
  }

  await breathe();
  await document.flush();
  await breathe();
  if (order.pages) {
    keepPages(
      document,
      order.pages.map((number) => document.getPage(number - 1)),
    );
  }
  await dropUnmarked(document, stamped, breathe);
  await breathe();
  // Object streams would make the file a little smaller, but pdf-lib compresses them all without a pause.
  return document.save({ useObjectStreams: false, updateFieldAppearances: false, addDefaultPage: false });
}
