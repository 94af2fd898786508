import type { ImagePlan } from '../../../core/src/image/image-plan.js';
import { placeholders, type PlaceholderKind } from '../../../core/src/image/recipes.js';

/** Every URL that showing a picture may take: each width, and the placeholder. */
export const imageUrls = (
  { widths, url, placeholderUrl }: ImagePlan,
  placeholder?: string | null,
): (string | false | undefined)[] => [
  ...(widths[0] ? widths.map((width) => url(width)) : [url()]),
  Object.hasOwn(placeholders, `${placeholder}`) && placeholderUrl(placeholder as PlaceholderKind),
];
