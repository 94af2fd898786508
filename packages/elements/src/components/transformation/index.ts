import { define } from '../../base/define.js';
import { CldTransformation } from './transformation.js';

define('cld-transformation', CldTransformation);

export { CldTransformation };

declare global {
  interface HTMLElementTagNameMap {
    'cld-transformation': CldTransformation;
  }
}
