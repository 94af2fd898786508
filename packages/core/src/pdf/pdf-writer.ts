import * as pdf from '@cantoo/pdf-lib';
import { stillPng } from '../files/animation.js';
import { pngChunks, typeOfBytes } from '../files/chunks.js';
import { colorProfileOf, type ColorProfile } from '../files/color-profile.js';
import { orientationOf } from '../files/orientation.js';
import { placeImage, type PageLayout } from './page-layout.js';

interface Embedded {
  ref: pdf.PDFRef;
  width: number;
  height: number;
}

/** PNG's colour types that have no alpha channel. */
const colorTypes = { gray: 0, rgb: 2, indexed: 3 };

const channelsBySpace: Record<string, number> = { '/DeviceGray': 1, '/DeviceRGB': 3, '/DeviceCMYK': 4 };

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

/** pdf-lib may turn a grey PNG into RGB, which its profile does not describe. */
function isGrayPng(bytes: Uint8Array): boolean {
  const header = typeOfBytes(bytes) === 'png' ? pngChunks(bytes)[0]?.data : undefined;
  const hasColor = 2;
  return header !== undefined && (readPngHeader(header).colorType & hasColor) === 0;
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
    const { ref, width, height } = await this.#embed(bytes);
    const profile = colorProfileOf(bytes);
    if (profile && !isGrayPng(bytes)) this.#applyProfile(ref, profile);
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

  async #embed(bytes: Uint8Array): Promise<Embedded> {
    const isJpeg = typeOfBytes(bytes) === 'jpeg';
    const copied = isJpeg ? undefined : await this.#copyPng(bytes);
    if (copied) return copied;
    const image = await (isJpeg ? this.document.embedJpg(bytes) : this.document.embedPng(stillPng(bytes)));
    // Otherwise it is written only when the document is saved, and has no dictionary to change.
    await image.embed();
    return image;
  }

  /** Has a picture's numbers mean the colours of its own profile. */
  #applyProfile(ref: pdf.PDFRef, { bytes, isDeflated }: ColorProfile): void {
    const { context } = this.document;
    const { dict } = context.lookup(ref, pdf.PDFStream);
    const key = pdf.PDFName.of('ColorSpace');
    const space = dict.get(key);
    // A palette names the space of its colours in second place.
    const device = space instanceof pdf.PDFArray ? space.get(1) : space;
    const entries = {
      N: channelsBySpace[`${device}`],
      Alternate: device,
      ...(isDeflated && { Filter: 'FlateDecode' }),
    };
    const profile = context.obj(['ICCBased', context.register(context.stream(bytes, entries))]);
    if (space instanceof pdf.PDFArray) space.set(1, profile);
    else dict.set(key, profile);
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
