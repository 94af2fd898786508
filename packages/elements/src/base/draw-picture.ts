import { fail } from '@cld-elements/core';
import { contextOf, createCanvas } from './canvas.js';

/** Draws a fetched picture on a canvas. An `<img>` would need a `blob:` URL, which a strict policy does not allow. */
export async function drawPicture(blob: Blob, url: string): Promise<HTMLCanvasElement> {
  const bitmap = await createImageBitmap(blob).catch(() => fail('decode', `The browser cannot show ${url}.`));
  const canvas = createCanvas(bitmap.width, bitmap.height);
  contextOf(canvas).drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}
