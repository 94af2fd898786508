import { placeholders, type ImagePlan, type PlaceholderKind } from '@cld-elements/core';

/** Every URL that showing a picture may take: each width, and the placeholder. */
export const imageUrls = (
  { widths, url, placeholderUrl }: ImagePlan,
  placeholder?: string | null,
): (string | false | undefined)[] => [
  ...(widths[0] ? widths.map((width) => url(width)) : [url()]),
  Object.hasOwn(placeholders, `${placeholder}`) && placeholderUrl(placeholder as PlaceholderKind),
];
