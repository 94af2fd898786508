import { parentOf } from './tree.js';

/** Less than this is an effect, such as a card's lift under the pointer, and not worth a larger file. */
const leastScale = 1.2;

/** WebKit leaves `zoom` out of an element's rectangle. */
function zoomOf(element?: Element): number {
  if (!element) return 1;
  return element.currentCSSZoom ?? (Number(getComputedStyle(element).zoom) || 1) * zoomOf(parentOf(element));
}

/** How many pixels of the screen one CSS pixel of an element covers, with transforms, `zoom` and a pinch. It forces layout. */
export function pixelRatioOf(element: HTMLElement): number {
  const { width, height, top, bottom } = element.getBoundingClientRect();
  // The lesser of the two, since a turned box grows one way and shrinks the other.
  const transform = Math.min(width / element.offsetWidth, height / element.offsetHeight);
  const isInView = bottom > 0 && top < innerHeight;
  const scale = Math.max(transform, zoomOf(element)) * (isInView ? (visualViewport?.scale ?? 1) : 1);
  return devicePixelRatio * (scale >= leastScale ? scale : 1);
}
