import { isAnimated } from '@cld-elements/core';
import { decodeUpright } from '../../base/decode-upright.js';

export interface Size {
  width: number;
  height: number;
}

/** A canvas writes only these types. */
const writableTypes = new Set(['image/jpeg', 'image/png', 'image/webp']);

/** Redraws a photo smaller. It has been turned upright, so it needs no orientation tag. */
async function redraw(file: File, bitmap: ImageBitmap, { width, height }: Size): Promise<File | undefined> {
  // A canvas would keep just one frame of an animation.
  if (!writableTypes.has(file.type) || isAnimated(new Uint8Array(await file.arrayBuffer()))) return undefined;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) return undefined;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  const blob = await canvas.convertToBlob({ type: file.type, quality: 0.9 });
  if (blob.type !== file.type) return undefined;
  return new File([blob], file.name, { type: file.type, lastModified: file.lastModified });
}

/** Measures a photo, and where it can, scales it down to `longestSide`. It gives nothing for one that it cannot decode. */
export async function readPhoto(file: File, longestSide: number): Promise<(Size & { file: File }) | undefined> {
  let bitmap: ImageBitmap;
  try {
    bitmap = await decodeUpright(file);
  } catch {
    return undefined;
  }
  const original = { file, width: bitmap.width, height: bitmap.height };
  const factor = longestSide / Math.max(bitmap.width, bitmap.height);
  const scale = (side: number): number => Math.max(1, Math.round(side * factor));
  const size = { width: scale(bitmap.width), height: scale(bitmap.height) };
  try {
    const smaller = factor < 1 ? await redraw(file, bitmap, size) : undefined;
    return smaller ? { file: smaller, ...size } : original;
  } catch {
    // It is too large for a canvas, and goes as it is.
    return original;
  } finally {
    bitmap.close();
  }
}
