import { define } from '../../base/define.js';
import { CldModeration } from './moderation.js';

define('cld-moderation', CldModeration);

export { CldModeration };
export type { CldStatusEvent } from './moderation.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-moderation': CldModeration;
  }
}
