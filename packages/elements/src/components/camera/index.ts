import { define } from '../../base/define.js';
import { CldCamera } from './camera.js';

define('cld-camera', CldCamera);

export { CldCamera };
export type { CldCaptureEvent } from '../../controllers/capture/capturing-element.js';
export type { CameraEffect } from './effect.js';
export type { Segmenter } from './model.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-camera': CldCamera;
  }
}
