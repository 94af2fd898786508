import {
  PDFArray,
  PDFDict,
  PDFName,
  PDFPageLeaf,
  PDFPageTree,
  PDFRef,
  PDFStream,
  type PDFDocument,
  type PDFObject,
  type PDFPage,
} from '@cantoo/pdf-lib';
import { entry, nameAt } from './objects.js';

/**
 * The keys that can hold an unmarked copy: attachments and portfolios, an XFA form that readers show in place of the
 * pages, an editor's own copy of the artwork, and a page's thumbnail.
 */
const copyKeys = ['EmbeddedFiles', 'AF', 'Collection', 'XFA', 'NeedsRendering', 'PieceInfo', 'Thumb'].map(PDFName.of);

/** What says how the pages look, and so stays in the catalog of a range. */
const keptInRange = new Set(['Type', 'Version', 'Lang', 'OCProperties', 'OutputIntents'].map(PDFName.of));

const objectsAtOnce = 20_000;

/** Makes these the document's only pages. Its bookmarks, tags and form speak of the others too, and go with them. */
export function keepPages({ context, catalog }: PDFDocument, pages: PDFPage[]): void {
  const tree = PDFPageTree.withContext(context);
  const treeRef = context.register(tree);
  for (const { node, ref } of pages) {
    for (const key of PDFPageLeaf.InheritableEntries.map(PDFName.of)) {
      const value = node.getInheritableAttribute(key);
      if (value) node.set(key, value);
    }
    node.setParent(treeRef);
    tree.pushLeafNode(ref);
  }
  for (const key of catalog.keys()) {
    if (!keptInRange.has(key)) catalog.delete(key);
  }
  catalog.set(PDFName.of('Pages'), treeRef);
}

function isUnmarked(object: PDFObject | undefined, stamped: ReadonlySet<PDFObject>): boolean {
  if (object instanceof PDFPageLeaf) return !stamped.has(object);
  if (object instanceof PDFStream) return nameAt(object.dict, 'Type') === 'EmbeddedFile';
  return object instanceof PDFDict && nameAt(object, 'Subtype') === 'FileAttachment';
}

function dropCopies(dict: PDFDict): void {
  const isFile = entry(dict, 'EF') instanceof PDFDict && (dict.has(PDFName.of('F')) || dict.has(PDFName.of('UF')));
  if (isFile || nameAt(dict, 'Type') === 'Filespec') {
    dict.delete(PDFName.of('EF'));
    dict.delete(PDFName.of('RF'));
  }
  for (const key of copyKeys) dict.delete(key);
}

/**
 * Drops embedded files and pages without a stamp, and then every object that nothing leads to any more. pdf-lib would
 * write those too, and an earlier revision of the document can be among them.
 */
export async function dropUnmarked(
  { context }: PDFDocument,
  stamped: ReadonlySet<PDFObject>,
  breathe: () => Promise<void>,
): Promise<void> {
  const isWanted = (value: PDFObject): boolean => !isUnmarked(context.lookup(value), stamped);
  const reached = new Set<PDFObject | undefined>([context.trailerInfo.Root, context.trailerInfo.Info]);
  reached.add(context.trailerInfo.ID);
  let count = 0;
  // A set's loop also visits what is added during it.
  for (const object of reached) {
    if (object instanceof PDFRef && isWanted(object)) reached.add(context.lookup(object));
    else if (object instanceof PDFStream) reached.add(object.dict);
    else if (object instanceof PDFArray) for (const item of object.asArray()) reached.add(item);
    else if (object instanceof PDFDict) {
      dropCopies(object);
      const annotations = entry(object, 'Annots');
      if (annotations instanceof PDFArray) {
        object.set(PDFName.Annots, context.obj(annotations.asArray().filter(isWanted)));
      }
      for (const value of object.values()) reached.add(value);
    }
    count++;
    if (count % objectsAtOnce === 0) await breathe();
  }
  // A reference to a missing object is valid, and means null.
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    if (!reached.has(ref) || !reached.has(object)) context.delete(ref);
  }
}
