import { define } from '../../base/define.js';
import { CldSpin } from './spin.js';

define('cld-spin', CldSpin);

export { CldSpin };

declare global {
  interface HTMLElementTagNameMap {
    'cld-spin': CldSpin;
  }
}
