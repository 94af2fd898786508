import { shapeOf, type ImageOptions, type ImagePlan } from '@cld-elements/core';
import { fillStyle, fitsInside, sizeStyle } from '../../controllers/host-style.js';
import type { CldImage } from './image.js';

export type ImageProperties = Pick<CldImage, 'width' | 'height' | 'src' | 'asset' | 'transformation'>;

/** The shape that is held for a picture until its own is known. */
export const defaultRatio = 1.5;

/** The declarations for an image's own box. `ratio` counts where its attributes give no shape. */
export function imageBox(
  image: ImageProperties,
  framing: Pick<ImageOptions, 'width' | 'height' | 'aspectRatio' | 'crop'>,
  { plan, ratio }: { plan?: ImagePlan; ratio: string | number },
): string {
  const [, ownRatio] = shapeOf(framing);
  const fit = fitsInside(framing.crop) ? 'contain' : 'cover';
  // A URL that says how wide its picture is keeps that width, as it would in an <img>.
  const keepsWidth = (image.src || image.asset) && !image.transformation;
  const size = sizeStyle(framing) || sizeStyle({ width: keepsWidth ? plan?.width : undefined });
  return `aspect-ratio:${ownRatio ?? ratio};--_fit:${fit};${size}${fillStyle(image)}`;
}
