import type { Extent, Rectangle } from '@cld-elements/core';

const extensions: Record<string, string | undefined> = {
  'image/jpeg': 'jpg',
  'image/png': 'png',
  'image/webp': 'webp',
};

/** A canvas writes few types. A phone's photo is best as a JPEG, and any other picture may have transparency. */
function typeFor({ type }: File): string {
  if (extensions[type]) return type;
  return /hei[cf]/.test(type) ? 'image/jpeg' : 'image/png';
}

/** An upright photo, turned by a number of quarters. */
export class TurnedPhoto {
  #turns = 0;

  constructor(private readonly bitmap: ImageBitmap) {}

  get size(): Extent {
    const { width, height } = this.bitmap;
    return this.#turns % 2 ? { width: height, height: width } : { width, height };
  }

  turnRight(): void {
    this.#turns = (this.#turns + 1) % 4;
  }

  /** Fills a canvas with a part of it. */
  draw(canvas: HTMLCanvasElement | OffscreenCanvas, part: Rectangle): void {
    const { bitmap, size } = this;
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingQuality = 'high';
    context.scale(canvas.width / part.width, canvas.height / part.height);
    context.translate(size.width / 2 - part.x, size.height / 2 - part.y);
    context.rotate((this.#turns * Math.PI) / 2);
    context.drawImage(bitmap, -bitmap.width / 2, -bitmap.height / 2);
  }

  /** A part of it at full resolution, as a file that is named like the original. */
  async fileOf(part: Rectangle, original: File): Promise<File> {
    const canvas = new OffscreenCanvas(part.width, part.height);
    this.draw(canvas, part);
    const blob = await canvas.convertToBlob({ type: typeFor(original), quality: 0.92 });
    const { type } = blob;
    const name =
      type === original.type ? original.name : `${original.name.replace(/\.[^.]*$/, '')}.${extensions[type]}`;
    return new File([blob], name, { type });
  }
}
