import { fail } from '@cld-elements/core';

/** Draws a fetched picture on a canvas. An `<img>` would need a `blob:` URL, which a strict policy does not allow. */
export async function drawPicture(blob: Blob, url: string): Promise<HTMLCanvasElement> {
  const bitmap = await createImageBitmap(blob).catch(() => fail('decode', `The browser cannot show ${url}.`));
  const canvas = document.createElement('canvas');
  canvas.width = bitmap.width;
  canvas.height = bitmap.height;
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}
