// A copy of a picture that flies between its thumbnail and the lightbox.
import { prefersReducedMotion } from '../../../base/preferences.js';

const timing = { duration: 280, easing: 'cubic-bezier(0.2, 0.8, 0.3, 1)' };

/** A picture as it is on the screen. */
export interface Sighting {
  url: string;
  ratio: number;
  rect: DOMRect;
}

function fitted(ratio: number, { x, y, width, height }: DOMRect): DOMRect {
  const across = Math.min(width, height * ratio);
  return new DOMRect(x + (width - across) / 2, y + (height - across / ratio) / 2, across, across / ratio);
}

/** The loaded `<img>` that an element is or holds, also inside a `<cld-image>`. */
export function imgIn(element: Element | undefined): HTMLImageElement | undefined {
  const holders = element ? [element, ...element.querySelectorAll('*')] : [];
  const imgs = holders.map((holder) =>
    holder instanceof HTMLImageElement ? holder : holder.shadowRoot?.querySelector('img'),
  );
  return imgs.find((img) => img?.naturalWidth) ?? undefined;
}

/** Nothing under reduced motion, or for a picture that is out of view. */
export function sight(element: Element | undefined): Sighting | undefined {
  const img = prefersReducedMotion() ? undefined : imgIn(element);
  const box = img?.getBoundingClientRect();
  if (!img || !box?.width || box.bottom < 0 || box.top > innerHeight) return undefined;
  const ratio = img.naturalWidth / img.naturalHeight;
  return { url: img.currentSrc, ratio, rect: getComputedStyle(img).objectFit === 'contain' ? fitted(ratio, box) : box };
}

const keyframeOf = ({ x, y, width, height }: DOMRect): Keyframe => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** Its box is animated, and not a transform, so that it can be cropped as the thumbnail is. */
function copyOf({ url }: Sighting): HTMLImageElement {
  return Object.assign(new Image(), { src: url, alt: '', decoding: 'sync', className: 'flight' });
}

/** Grows a thumbnail to the slides' size. The copy stands in for the large picture until the signal says that it has come. */
export async function flyIn(from: Sighting, slides: HTMLElement, hasCome: AbortSignal): Promise<void> {
  const copy = copyOf(from);
  slides.before(copy);
  const to = fitted(from.ratio, slides.getBoundingClientRect());
  const { finished } = copy.animate([keyframeOf(from.rect), keyframeOf(to)], { ...timing, fill: 'forwards' });
  const cover = slides.animate({ opacity: [0, 0] }, timing);
  await Promise.allSettled([finished]);
  cover.cancel();
  if (hasCome.aborted) copy.remove();
  else hasCome.addEventListener('abort', () => copy.remove());
}

/** Shrinks the picture back, over a page that is already the user's again. */
export async function flyOut(from: Sighting, to: Sighting, root: ParentNode): Promise<void> {
  const copy = Object.assign(copyOf(from), { popover: 'manual' });
  // Before all that Lit has rendered, since its template owns what follows.
  root.prepend(copy);
  copy.showPopover();
  await Promise.allSettled([copy.animate([keyframeOf(from.rect), keyframeOf(to.rect)], timing).finished]);
  copy.remove();
}
