import { keyPixels, tintPixels, type ColorMatrix, type Key } from '@cld-elements/core';
import { contextOf, resize } from '../../base/canvas.js';
import type { Picture } from '../../base/picture-size.js';
import { coverShares, type Look, type Renderer } from './renderer.js';

/** Draws the same picture as the shader, with Canvas 2D. */
export function canvasRenderer(): Renderer {
  const canvas = document.createElement('canvas');
  const layer = document.createElement('canvas');
  const output = contextOf(canvas, { willReadFrequently: true });
  const front = contextOf(layer, { willReadFrequently: true });

  function change(context: CanvasRenderingContext2D, tint?: ColorMatrix, key?: Key): void {
    if (!tint && !key) return;
    const image = context.getImageData(0, 0, canvas.width, canvas.height);
    if (key) keyPixels(image.data, key);
    if (tint) tintPixels(image.data, tint);
    context.putImageData(image, 0, 0);
  }

  return {
    canvas,
    draw(frame: Picture, { tint, key, mask, backdrop, backdropTint }: Look) {
      const { width, height } = canvas;
      resize(layer, width, height);
      front.globalCompositeOperation = 'copy';
      front.drawImage(frame, 0, 0, width, height);
      change(front, tint, key);
      front.globalCompositeOperation = 'destination-in';
      if (mask) front.drawImage(mask, 0, 0, width, height);

      output.clearRect(0, 0, width, height);
      if (backdrop) {
        const [across, down] = coverShares(backdrop, canvas);
        output.drawImage(
          backdrop,
          (width - width / across) / 2,
          (height - height / down) / 2,
          width / across,
          height / down,
        );
        change(output, backdropTint);
      }
      output.drawImage(layer, 0, 0);
    },
    dispose() {
      canvas.width = 0;
      layer.width = 0;
    },
  };
}
