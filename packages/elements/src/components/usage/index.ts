import { define } from '../../base/define.js';
import { CldUsage } from './usage.js';

define('cld-usage', CldUsage);

export { CldUsage };

declare global {
  interface HTMLElementTagNameMap {
    'cld-usage': CldUsage;
  }
}
