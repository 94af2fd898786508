import { define } from '../../base/define.js';
import { CldContext } from './context.js';

define('cld-context', CldContext);

export { CldContext };

declare global {
  interface HTMLElementTagNameMap {
    'cld-context': CldContext;
  }
}
