import type { ColorMatrix, Key } from '@cld-elements/core';

export type Picture = HTMLVideoElement | HTMLImageElement | HTMLCanvasElement | ImageBitmap;

/** How a frame is drawn: tinted, cut out by a key or a mask, and laid over a backdrop. */
export interface Look {
  tint?: ColorMatrix;
  key?: Key;
  /** Its alpha says where the frame stays. */
  mask?: Picture;
  /** It covers the whole canvas. Without one, what is cut out is clear. */
  backdrop?: Picture;
  backdropTint?: ColorMatrix;
}

export interface Renderer {
  readonly canvas: HTMLCanvasElement;
  /** Draws at the canvas's size. It throws a `SecurityError` for a picture from another origin without CORS. */
  draw(frame: Picture, look: Look): void;
  dispose(): void;
}

export const sizeOf = (picture: Picture): [width: number, height: number] =>
  picture instanceof HTMLVideoElement
    ? [picture.videoWidth, picture.videoHeight]
    : picture instanceof HTMLImageElement
      ? [picture.naturalWidth, picture.naturalHeight]
      : [picture.width, picture.height];

/** The shares of a picture's width and height that show when it covers a canvas. */
export function coverShares(picture: Picture, canvas: HTMLCanvasElement): [across: number, down: number] {
  const [width, height] = sizeOf(picture);
  const wider = width / height / (canvas.width / canvas.height);
  return wider > 1 ? [1 / wider, 1] : [1, wider];
}
