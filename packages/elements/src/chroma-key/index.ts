import { define } from '../base/define.js';
import { CldChromaKey } from './chroma-key.js';

define('cld-chroma-key', CldChromaKey);

export { CldChromaKey };

declare global {
  interface HTMLElementTagNameMap {
    'cld-chroma-key': CldChromaKey;
  }
}
