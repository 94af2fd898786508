import { define } from '../../base/define.js';
import '../image/index.js';
import { CldBanner } from './banner.js';

define('cld-banner', CldBanner);

export { CldBanner };

declare global {
  interface HTMLElementTagNameMap {
    'cld-banner': CldBanner;
  }
}
