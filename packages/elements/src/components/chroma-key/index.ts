import { define } from '../../base/define.js';
import { CldChromaKey } from './chroma-key.js';

define('cld-chroma-key', CldChromaKey);

export { CldChromaKey };
export type { CldCaptureEvent } from '../../controllers/capture/capturing-element.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-chroma-key': CldChromaKey;
  }
}
