import { orientationOf, withoutOrientation } from '@cld-elements/core';

/** For each EXIF orientation from 2 on: the quarter turns clockwise, after a mirroring from left to right. */
const corrections: Record<number, { turns: number; isMirrored?: boolean }> = {
  2: { turns: 0, isMirrored: true },
  3: { turns: 2 },
  4: { turns: 2, isMirrored: true },
  5: { turns: 3, isMirrored: true },
  6: { turns: 1 },
  7: { turns: 1, isMirrored: true },
  8: { turns: 3 },
};

/** Decodes a picture the right way up. Every browser does that for a JPEG, and only some for a WebP or a PNG. */
export async function decodeUpright(file: Blob): Promise<ImageBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isJpeg = bytes[0] === 0xff;
  const correction = isJpeg ? undefined : corrections[orientationOf(bytes)];
  if (!correction) return createImageBitmap(file);

  const stored = await createImageBitmap(new Blob([withoutOrientation(bytes)]));
  const { width, height } = stored;
  const canvas = correction.turns % 2 ? new OffscreenCanvas(height, width) : new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((correction.turns * Math.PI) / 2);
  if (correction.isMirrored) context.scale(-1, 1);
  context.drawImage(stored, -width / 2, -height / 2);
  stored.close();
  return canvas.transferToImageBitmap();
}
