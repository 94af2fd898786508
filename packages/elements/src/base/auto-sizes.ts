// When an image with `sizes="auto"` is hidden or removed, Chromium downloads it again as wide as the window. So once a
// script is there, it writes the image's width in place of `auto`.

const measured = new WeakSet<Element>();

function setWidth(image: HTMLImageElement, width: number): void {
  // A browser that knows `auto` contains such an image. Any other has chosen by what follows it, and would choose again.
  if (image.sizes.startsWith('auto') && getComputedStyle(image).contain.includes('size')) measured.add(image);
  if (width > 0 && measured.has(image)) image.sizes = `${Math.floor(width)}px`;
}

/** For images that are about to go. It forces layout. */
export function holdWidths(parent: ParentNode): void {
  const images = [...parent.querySelectorAll('img')];
  // All are read before the first is changed, which spoils the layout.
  const widths = images.map(({ clientWidth }) => clientWidth);
  for (const [index, image] of images.entries()) setWidth(image, widths[index] as number);
}

let observer: ResizeObserver | undefined;

/** For an image that stays. */
export function followWidth(image: HTMLImageElement): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) setWidth(target as HTMLImageElement, contentRect.width);
  });
  observer.observe(image);
}

/** For an image that is given another picture. */
export function unfollowWidth(image: HTMLImageElement): void {
  observer?.unobserve(image);
}
