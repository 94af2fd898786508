import { define } from '../../base/define.js';
import { CldNovelScene } from './novel-scene.js';

define('cld-novel-scene', CldNovelScene);

export { CldNovelScene };
export type * from './events.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-novel-scene': CldNovelScene;
  }
}
