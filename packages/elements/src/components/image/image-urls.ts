import { placeholders, type ImagePlan, type PlaceholderKind } from '@cld-elements/core';

const isKind = (value: string): value is PlaceholderKind => Object.hasOwn(placeholders, value);

/** Every URL that showing a picture may take: each width, and the placeholder. */
export function imageUrls({ widths, url, placeholderUrl }: ImagePlan, placeholder?: string | null): string[] {
  const pictures = widths.length > 0 ? widths.map((width) => url(width)) : [url()];
  const cover = placeholder && isKind(placeholder) ? placeholderUrl(placeholder) : undefined;
  return cover ? [...pictures, cover] : pictures;
}
