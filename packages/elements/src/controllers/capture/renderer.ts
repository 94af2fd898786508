import type { ColorMatrix, Key } from '@cld-elements/core';
import { sizeOf, type Picture } from '../../base/picture-size.js';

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

/** The shares of a picture's width and height that show when it covers a canvas. */
export function coverShares(picture: Picture, canvas: HTMLCanvasElement): [across: number, down: number] {
  const { width, height } = sizeOf(picture);
  const wider = width / height / (canvas.width / canvas.height);
  return wider > 1 ? [1 / wider, 1] : [1, wider];
}
