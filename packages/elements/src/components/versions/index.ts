import { define } from '../../base/define.js';
import '../compare/index.js';
import { CldVersions } from './versions.js';

define('cld-versions', CldVersions);

export { CldVersions };
export type { CldVersionEvent } from './versions.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-versions': CldVersions;
  }
}
