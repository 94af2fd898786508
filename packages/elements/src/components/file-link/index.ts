import { define } from '../../base/define.js';
import { CldFileLink } from './file-link.js';

define('cld-file-link', CldFileLink);

export { CldFileLink };

declare global {
  interface HTMLElementTagNameMap {
    'cld-file-link': CldFileLink;
  }
}
