/** The dots per inch at which Cloudinary draws a page unless it is told otherwise. */
export const defaultDensity = 150;

const highDensity = 300;
/** At the default density, A4 and Letter are about this wide. */
const usualPageWidth = 1280;
/** Free accounts refuse a picture of over 25 megapixels, even on the way to a smaller one. */
const mostPixels = 25e6;

/** A page's size in pixels at the default density. */
export interface PageSize {
  width: number;
  height: number;
}

/** The density for a page of the usual size, at a width. */
export const usualDensity = (width: number): number => (width > usualPageWidth ? highDensity : defaultDensity);

/** The density at which a page has the pixels for a width. One of unknown size may be a large slide, which needs no more. */
export function densityFor(width: number, page: PageSize | undefined): number {
  if (!page || width <= Math.max(usualPageWidth, page.width)) return defaultDensity;
  const highest = defaultDensity * Math.sqrt(mostPixels / (page.width * page.height));
  // In tens, so that a pixel's rounding does not make another URL.
  return Math.max(defaultDensity, Math.min(highDensity, Math.floor(highest / 10) * 10));
}
