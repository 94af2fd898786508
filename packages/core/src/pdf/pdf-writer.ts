import * as pdf from '@cantoo/pdf-lib';
import { orientationOf, pngChunks, typeOfBytes } from './image-bytes.js';
import { placeImage, type PageLayout } from './page-layout.js';

interface Embedded {
  ref: pdf.PDFRef;
  width: number;
  height: number;
}

/** A PDF that grows by one picture to a page. */
export class PdfWriter {
  private constructor(private readonly document: pdf.PDFDocument) {}

  static async create(): Promise<PdfWriter> {
    return new PdfWriter(await pdf.PDFDocument.create({ updateMetadata: false }));
  }

  /** Adds a JPEG or a PNG. Its orientation is applied by how it is placed, so its pixels stay as they are. */
  async add(bytes: Uint8Array, layout: PageLayout): Promise<void> {
    const { document } = this;
    const { ref, width, height } =
      typeOfBytes(bytes) === 'jpeg'
        ? await document.embedJpg(bytes)
        : ((await this.#copyPng(bytes)) ?? (await document.embedPng(bytes)));
    const { page: size, area, matrix } = placeImage(width, height, orientationOf(bytes), layout);
    const page = document.addPage(size);
    const name = page.node.newXObject('Image', ref);
    page.pushOperators(
      pdf.rectangle(...area),
      pdf.clip(),
      pdf.endPath(),
      pdf.concatTransformationMatrix(...matrix),
      pdf.drawObject(name),
    );
  }

  async save(): Promise<Blob> {
    return new Blob([(await this.document.save()) as Uint8Array<ArrayBuffer>], { type: 'application/pdf' });
  }

  /**
   * A PDF can hold a PNG's compressed data as it is, unless that is interlaced or has transparency, which a PDF keeps
   * apart. pdf-lib unpacks and repacks those, without loss.
   */
  async #copyPng(bytes: Uint8Array): Promise<Embedded | undefined> {
    const chunks = pngChunks(bytes);
    const find = (name: string): Uint8Array | undefined => chunks.find(({ type }) => type === name)?.data;
    const [header, palette] = [find('IHDR'), find('PLTE')];
    if (!header || !find('IEND')) throw new Error('The PNG is cut short.');
    const [depth = 8, kind = 0, , , interlaced] = header.subarray(8);
    if (interlaced || kind > 3 || find('tRNS')) return;
    const [width = 0, height = 0] = [0, 4].map((at) => new DataView(header.buffer, header.byteOffset).getUint32(at));
    const data = new Blob(
      chunks.flatMap(({ type, data }) => (type === 'IDAT' ? [data as Uint8Array<ArrayBuffer>] : [])),
    );
    const { context } = this.document;
    const stream = context.stream(new Uint8Array(await data.arrayBuffer()), {
      ...{
        Type: 'XObject',
        Subtype: 'Image',
        Width: width,
        Height: height,
        BitsPerComponent: depth,
        Filter: 'FlateDecode',
      },
      ColorSpace:
        kind === 3 && palette
          ? ['Indexed', 'DeviceRGB', palette.length / 3 - 1, context.register(context.stream(palette))]
          : kind
            ? 'DeviceRGB'
            : 'DeviceGray',
      DecodeParms: { Predictor: 15, Colors: kind === 2 ? 3 : 1, BitsPerComponent: depth, Columns: width },
    });
    return { ref: context.register(stream), width, height };
  }
}
