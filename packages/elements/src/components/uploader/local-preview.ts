import { decodeUpright } from '../../base/decode-upright.js';

/** Enough for a dense screen: in a row, and on a tile or the button. */
const widths = { small: 192, large: 480 };

/** Photos are decoded one at a time, since each takes tens of megabytes. */
let turn = Promise.resolve();

async function draw(file: File, canvas: HTMLCanvasElement, width: number): Promise<void> {
  // A row that has gone before its turn needs no picture.
  if (!canvas.isConnected) return;
  try {
    const bitmap = await decodeUpright(file);
    canvas.width = width;
    canvas.height = Math.ceil((width * bitmap.height) / bitmap.width);
    // Drawn, since Chromium ignores a photo's orientation in a bitmap that is handed to a canvas whole.
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    bitmap.close();
    canvas.hidden = false;
  } catch {
    // The browser cannot decode it, and the row keeps its plain badge.
  }
}

/** A thumbnail of a picked photo. A canvas holds only the small picture, and needs no `blob:` in a Content Security Policy. */
export function localPreview(file: File, { isLarge }: { isLarge: boolean }): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.hidden = true;
  turn = turn.then(() => draw(file, canvas, isLarge ? widths.large : widths.small));
  return canvas;
}
