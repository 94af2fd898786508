import { toPlain } from '../plain-options.js';
import { componentOf } from '../url/syntax.js';
import { cropOf, shapeOf, type FramingOptions } from './framing.js';
import { planImage, type ImageOptions } from './image-plan.js';
import { srcsetOf, widthFor } from './widths.js';

/** The step for one exact size. With only a width or a height, the picture is scaled down and never up. */
export function exactSize(options: FramingOptions): string {
  const [w, h] = [options.width, options.height].map((side) => side && Math.ceil(side));
  const [ar] = shapeOf(options);
  const crop = options.crop || (ar ? 'fill' : 'limit');
  return ar || w || h ? componentOf({ ...cropOf({ ...options, crop }), w, h, ar: !(w && h) && ar }) : '';
}

/** The URL of an image at one size, with `f_auto` and `q_auto` unless told otherwise. */
export const imageUrl = (options: ImageOptions): string => planImage(toPlain(options)).url(0, exactSize(options));

/** The attributes of a responsive `<img>`. Those that cannot be known are left out. */
export interface ImageAttributes {
  sizes?: string;
  srcset?: string;
  src: string;
  width?: number;
  height?: number;
}

/** The attributes of a responsive `<img>`, for rendering on a server. `width` is its greatest width in CSS pixels. */
export function imageAttributes(options: ImageOptions & { sizes?: string | null }): ImageAttributes {
  const plan = planImage(toPlain(options));
  const { ratio } = plan;
  const shown = options.width ?? (options.height && ratio && Math.round(options.height * ratio));

  // No screen is denser than 3×, so a picture of a known width needs nothing beyond that.
  const top = shown && !options.sizes ? widthFor(shown * 3, plan.widths) : Infinity;
  const widths = plan.widths.filter((width) => width <= top);
  const fallback = widths[0] && widthFor(shown || 1280, widths);
  const width = shown || (ratio && (fallback || 1280));
  const height = width && ratio ? Math.round(width / ratio) : options.height;

  // In this order, because Safari downloads twice when `src` is set first.
  return {
    ...(fallback && {
      sizes: options.sizes || (shown ? `(max-width: ${shown}px) 100vw, ${shown}px` : '100vw'),
      srcset: srcsetOf(widths, plan.url),
    }),
    src: plan.url(fallback),
    ...(width && { width }),
    ...(height && { height }),
  };
}
