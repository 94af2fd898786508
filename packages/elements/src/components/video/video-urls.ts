import type { ImagePlan, VideoPlan } from '@cld-elements/core';
import { imageUrls } from '../image/image-urls.js';

export interface PosterAttributes {
  poster?: string | null;
  posterTime?: string | number | null;
  placeholder?: string | null;
}

/** The frame that serves as the poster when no other is named. */
export const posterFrame = (plan: VideoPlan, { posterTime }: PosterAttributes): ImagePlan =>
  plan.frame(posterTime === '' || posterTime === undefined ? null : posterTime);

/** Every URL of the video itself that a player may need: each file at each width, and the poster frame. */
export function videoUrls(plan: VideoPlan, attributes: PosterAttributes): string[] {
  const files = plan.widths.flatMap((width) => plan.sources(width).map(({ url }) => url));
  if (attributes.poster) return files;
  return [...files, ...imageUrls(posterFrame(plan, attributes), attributes.placeholder)];
}
