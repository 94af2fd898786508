import type { Translate } from '../../controllers/localizer.js';
import type { Member } from './collection.js';
import type { galleryStrings } from './strings.js';

/** What a gallery tells its views. */
export interface Scene {
  members: readonly Member[];
  /** Whether the last page has come. */
  complete: boolean;
  index: number;
  /** The indexes before and after it, where there are any. */
  previous?: number;
  next?: number;
  /** The gallery's own steps, for every item. */
  steps?: string | null;
  /** The user has pressed a key and waits for this frame, so it makes no neighbours. */
  isHurried?: boolean;
  t: Translate<typeof galleryStrings>;
}
