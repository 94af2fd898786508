import { define } from '../../base/define.js';
import { CldLightbox } from './lightbox.js';

define('cld-lightbox', CldLightbox);

export { CldLightbox };

declare global {
  interface HTMLElementTagNameMap {
    'cld-lightbox': CldLightbox;
  }
}
