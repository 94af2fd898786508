import { define } from '../../base/define.js';
import { CldCompare } from './compare.js';

define('cld-compare', CldCompare);

export { CldCompare };

declare global {
  interface HTMLElementTagNameMap {
    'cld-compare': CldCompare;
  }
}
