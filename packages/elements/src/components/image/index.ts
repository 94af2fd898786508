import { define } from '../../base/define.js';
import { CldImage } from './image.js';

define('cld-image', CldImage);

export { CldImage };

declare global {
  interface HTMLElementTagNameMap {
    'cld-image': CldImage;
  }
}
