import { originalUrl, placeholders, type ImagePlan, type PlaceholderKind, type VideoPlan } from '@cld-elements/core';

/** All that an element may load for one asset. */
export interface Needs {
  picture?: ImagePlan;
  /** The value of its `placeholder`. */
  placeholder?: string | null;
  video?: VideoPlan;
}

export type Planner<Options> = (options: Options) => Needs;

const isKind = (value: string): value is PlaceholderKind =>
  Object.hasOwn(placeholders, value) || value.startsWith('predominant');

function pictureUrls(picture: ImagePlan, placeholder?: string | null): (string | undefined)[] {
  const sizes = picture.widths.length > 0 ? picture.widths.map((width) => picture.url(width)) : [picture.url()];
  return [...sizes, placeholder && isKind(placeholder) ? picture.placeholderUrl(placeholder) : undefined];
}

/** The original is what plays when the account refuses to derive anything from a large video. */
const videoUrls = (video: VideoPlan): (string | undefined)[] => [
  ...video.widths.flatMap((width) => video.sources(width).map(({ url }) => url)),
  originalUrl(video.options),
];

/** Each file at each width, so that a change of size costs no other request, and the placeholder. */
export function urlsOf({ picture, placeholder, video }: Needs): string[] {
  const urls = [...(video ? videoUrls(video) : []), ...(picture ? pictureUrls(picture, placeholder) : [])];
  return urls.filter((url) => url !== undefined);
}
