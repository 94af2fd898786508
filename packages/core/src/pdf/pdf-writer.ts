import * as pdf from '@cantoo/pdf-lib';
import { orientationOf, pngChunks, typeOfBytes } from './image-bytes.js';
import { placeImage, type PageLayout } from './page-layout.js';

interface Embedded {
  ref: pdf.PDFRef;
  width: number;
  height: number;
}

/** PNG's colour types that have no alpha channel. */
const colorTypes = { gray: 0, rgb: 2, indexed: 3 };

interface PngHeader {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  isInterlaced: boolean;
}

function readPngHeader(data: Uint8Array): PngHeader {
  const view = new DataView(data.buffer, data.byteOffset);
  const [depth = 8, colorType = colorTypes.gray, , , interlacing] = data.subarray(8);
  return { width: view.getUint32(0), height: view.getUint32(4), depth, colorType, isInterlaced: Boolean(interlacing) };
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
    const header = find('IHDR');
    if (!header || !find('IEND')) throw new Error('The PNG is cut short.');
    const { width, height, depth, colorType, isInterlaced } = readPngHeader(header);
    const hasAlphaChannel = colorType > colorTypes.indexed;
    if (isInterlaced || hasAlphaChannel || find('tRNS')) return;
    const data = new Blob(
      chunks.flatMap(({ type, data }) => (type === 'IDAT' ? [data as Uint8Array<ArrayBuffer>] : [])),
    );
    const { context } = this.document;
    const stream = context.stream(new Uint8Array(await data.arrayBuffer()), {
      Type: 'XObject',
      Subtype: 'Image',
      Width: width,
      Height: height,
      BitsPerComponent: depth,
      Filter: 'FlateDecode',
      ColorSpace: this.#colorSpace(colorType, find('PLTE')),
      DecodeParms: {
        Predictor: 15,
        Colors: colorType === colorTypes.rgb ? 3 : 1,
        BitsPerComponent: depth,
        Columns: width,
      },
    });
    return { ref: context.register(stream), width, height };
  }

  #colorSpace(colorType: number, palette?: Uint8Array): string | (string | number | pdf.PDFRef)[] {
    if (colorType === colorTypes.gray) return 'DeviceGray';
    if (colorType !== colorTypes.indexed || !palette) return 'DeviceRGB';
    const { context } = this.document;
    const highestIndex = palette.length / 3 - 1;
    return ['Indexed', 'DeviceRGB', highestIndex, context.register(context.stream(palette))];
  }
}
