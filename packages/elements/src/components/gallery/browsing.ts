// The ways to move by tile, swipe and key. They load beside the first picture, which needs none of them.
import type { ReactiveElement } from 'lit';
import { addStyles } from '../../base/add-styles.js';
import { browsingStyles } from './browsing.styles.js';
import type { Slides } from './slides.js';
import { Swipe } from './swipe.js';

export { moveFor } from './keys.js';
export { Tiles } from './tiles.js';

/** Gives a gallery its swipe, and the styles for that and for its tiles. */
export function startBrowsing(gallery: ReactiveElement, slides: Slides): void {
  addStyles(gallery, browsingStyles);
  new Swipe(slides.element, slides.step);
}
