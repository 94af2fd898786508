import type { Slides } from './slides.js';

/**
 * When the item that shows is replaced, as by another colour, its picture stays until the new one has decoded.
 * Call what this returns after each update, since the new one may have been loaded as a neighbour.
 */
export function keepOldPicture(slides: Slides): () => void {
  let outgoing: HTMLElement | undefined;
  slides.keepsReplaced = ({ element, media }) => {
    if (element.inert || media.state !== 'ready') return false;
    media.pause?.();
    outgoing?.remove();
    outgoing = Object.assign(element, { className: 'outgoing', inert: true });
    return true;
  };
  function settle(): void {
    const state = slides.media?.state;
    if (state === 'ready' || state === 'failed') outgoing?.remove();
  }
  for (const type of ['cld-load', 'cld-error']) slides.element.addEventListener(type, settle);
  return settle;
}
