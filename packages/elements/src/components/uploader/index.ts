import { define } from '../../base/define.js';
import { CldUploader } from './uploader.js';

define('cld-uploader', CldUploader);

export { CldUploader };
export type { Validator } from './inspection.js';
export type * from '../../base/upload-events.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-uploader': CldUploader;
  }
}
