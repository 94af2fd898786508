import { define } from '../../base/define.js';
import '../image/index.js';
import { CldGallery } from './gallery.js';

define('cld-gallery', CldGallery);

export { CldGallery };
export type { PageLoader } from './collection.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-gallery': CldGallery;
  }
}
