import { toPlain } from '../plain-options.js';
import { componentOf } from '../url/syntax.js';
import { cropOf, limitBeforePadding, shapeOf, type FramingOptions } from './framing.js';
import { planImage, type ImageOptions, type ImagePlan } from './image-plan.js';
import { srcsetOf, widthFor } from './widths.js';

/** The step for one exact size. With only a width or a height, the picture is scaled down and never up. */
export function exactSize(options: FramingOptions): string {
  const width = options.width && Math.ceil(options.width);
  const height = options.height && Math.ceil(options.height);
  const [aspectRatio, ratio] = shapeOf(options);
  if (!aspectRatio && !width && !height) return '';
  const crop = options.crop || (aspectRatio ? 'fill' : 'limit');
  const step = componentOf({
    ...cropOf({ ...options, crop }),
    w: width,
    h: height,
    ar: width && height ? null : aspectRatio,
  });
  return ratio && crop.endsWith('pad') && !width && !height ? `${limitBeforePadding(ratio)}/${step}` : step;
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

/** What a picture of no given width is taken to be. */
const assumedWidth = 1280;

/** No screen is denser than this, so a picture of a known width needs nothing beyond it. */
const greatestDensity = 3;

/** The greatest width in CSS pixels, if the options settle it. */
function shownWidth({ width, height }: FramingOptions, plan: ImagePlan): number | undefined {
  if (width != null) return width;
  if (!height) return plan.width;
  return plan.ratio && Math.round(height * plan.ratio);
}

const defaultSizes = (shown?: number): string => (shown ? `(max-width: ${shown}px) 100vw, ${shown}px` : '100vw');

/** The size that holds the picture's place while it loads. */
function reservedSize(
  { width, height }: FramingOptions,
  ratio: number | undefined,
  srcWidth = assumedWidth,
): Pick<ImageAttributes, 'width' | 'height'> {
  if (ratio) {
    width ||= srcWidth;
    height = Math.round(width / ratio);
  }
  return { ...(width && { width }), ...(height && { height }) };
}

/** What a page says of an `<img>`, beside its picture. */
export interface ImageLayout extends Pick<FramingOptions, 'width' | 'height'> {
  sizes?: string | null;
  /** The `<img>` is lazy, and has its size without its picture. The browser can then measure it. */
  isMeasurable?: boolean;
}

/** The attributes of a responsive `<img>`, for rendering on a server. `width` is its greatest width in CSS pixels. */
export const imageAttributes = (options: ImageOptions & { sizes?: string | null }): ImageAttributes =>
  attributesFor(planImage(toPlain(options)), options);

export function attributesFor(plan: ImagePlan, options: ImageLayout): ImageAttributes {
  const shown = shownWidth(options, plan);
  // A browser that does not know `auto` takes what follows it.
  const sizes = options.sizes || (options.isMeasurable ? `auto, ${defaultSizes(shown)}` : defaultSizes(shown));
  const top = shown && !options.sizes ? widthFor(shown * greatestDensity, plan.widths) : Infinity;
  const widths = plan.widths.filter((width) => width <= top);
  const srcWidth = widths[0] ? widthFor(shown || assumedWidth, widths) : undefined;

  // In this order, because Safari downloads twice when `src` is set first.
  return {
    ...(srcWidth && { sizes, srcset: srcsetOf(widths, plan.url) }),
    src: plan.url(srcWidth),
    ...reservedSize({ width: shown, height: options.height }, plan.ratio, srcWidth),
  };
}
