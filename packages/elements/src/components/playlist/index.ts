import { define } from '../../base/define.js';
import '../image/index.js';
import '../video/index.js';
import { CldPlaylist } from './playlist.js';

define('cld-playlist', CldPlaylist);

export { CldPlaylist };
export type { PlaylistItem } from './items.js';

declare global {
  interface HTMLElementTagNameMap {
    'cld-playlist': CldPlaylist;
  }
}
