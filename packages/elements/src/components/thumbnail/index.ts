import { define } from '../../base/define.js';
import '../image/index.js';
import { CldThumbnail } from './thumbnail.js';

define('cld-thumbnail', CldThumbnail);

export { CldThumbnail };

declare global {
  interface HTMLElementTagNameMap {
    'cld-thumbnail': CldThumbnail;
  }
}
