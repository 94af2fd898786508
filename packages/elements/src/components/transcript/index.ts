import { define } from '../../base/define.js';
import { CldTranscript } from './transcript.js';

define('cld-transcript', CldTranscript);

export { CldTranscript };

declare global {
  interface HTMLElementTagNameMap {
    'cld-transcript': CldTranscript;
  }
}
