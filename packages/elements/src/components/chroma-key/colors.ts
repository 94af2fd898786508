import { fail, type Rgb } from '@cld-elements/core';
import { contextOf, createCanvas } from '../../base/canvas.js';

export function checkColor(attribute: string, color: string): void {
  if (!CSS.supports('color', color)) fail('invalid-option', `${attribute} "${color}" is not a CSS colour.`);
}

/** One pixel of a CSS colour. */
export function swatch(color: string): HTMLCanvasElement {
  const canvas = createCanvas(1, 1);
  const context = contextOf(canvas, { willReadFrequently: true });
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return canvas;
}

const pixelOf = (canvas: HTMLCanvasElement): Rgb =>
  [...contextOf(canvas).getImageData(0, 0, 1, 1).data.slice(0, 3)] as Rgb;

/** Any CSS colour, in levels from 0 to 255. */
export const rgbOf = (color: string): Rgb => pixelOf(swatch(color));

export const hexOf = (rgb: Rgb): string => `#${rgb.map((level) => level.toString(16).padStart(2, '0')).join('')}`;

/** The colour of a video where the box that it is fitted into was clicked. Beside the picture there is none. */
export function colorUnder({ offsetX, offsetY }: MouseEvent, box: Element, video: HTMLVideoElement): Rgb | undefined {
  const { videoWidth, videoHeight } = video;
  const scale = Math.min(box.clientWidth / videoWidth, box.clientHeight / videoHeight);
  const x = videoWidth / 2 + (offsetX - box.clientWidth / 2) / scale;
  const y = videoHeight / 2 + (offsetY - box.clientHeight / 2) / scale;
  if (x < 0 || y < 0 || x > videoWidth || y > videoHeight) return undefined;
  // Averaged over a few pixels, which are noisy.
  const sample = swatch('transparent');
  contextOf(sample).drawImage(video, x - 2, y - 2, 4, 4, 0, 0, 1, 1);
  return pixelOf(sample);
}
