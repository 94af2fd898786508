import { define } from '../../base/define.js';
import { CldAudio } from './audio.js';

define('cld-audio', CldAudio);

export { CldAudio };

declare global {
  interface HTMLElementTagNameMap {
    'cld-audio': CldAudio;
  }
}
