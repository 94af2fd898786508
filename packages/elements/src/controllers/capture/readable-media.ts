import type { ReactiveElement } from '@lit/reactive-element';
import { assetNamed, planImage, planVideo, widthFor, type VideoSource } from '@cld-elements/core';
import type { Plans } from '../diagnosis.js';
import { loadOnce } from '../load-once.js';
import { unload, type Media } from '../media-source.js';
import { deliverySettings } from '../settings.js';
import { signedUrl } from '../signed-url.js';

const frameWidth = 1920;

/** A Cloudinary picture or video, at a size to draw frames from. */
export interface Readable extends Plans {
  host: ReactiveElement;
  url: string;
  /** It changes whenever the file has to be fetched anew. */
  key: string;
}

/** `name` is a public ID or a URL. */
export function readable(host: ReactiveElement, name: string, kind: 'image' | 'video'): Readable {
  const options = { ...deliverySettings(host), ...assetNamed(name, host.baseURI) };
  const withUrl = (url: string, plans: Plans): Readable => ({ ...plans, host, url, key: `${url} ${options.signed}` });
  if (kind === 'video') {
    const video = planVideo(options);
    return withUrl((video.sources(widthFor(frameWidth, video.widths)).at(-1) as VideoSource).url, { video });
  }
  // An SVG may have no size of its own, which a texture needs.
  const picture = planImage({ ...options, format: 'auto' });
  return withUrl(picture.url(widthFor(frameWidth, picture.widths)), { picture });
}

/** Loads a picture or a video so that its pixels can be read, and keeps it until the signal aborts. */
export async function loadReadable<Loaded extends Media>(
  media: Loaded,
  { host, url, picture, video }: Readable,
  signal: AbortSignal,
): Promise<Loaded> {
  media.crossOrigin = 'anonymous';
  signal.addEventListener('abort', () => unload(media));
  return loadOnce(media, await signedUrl(host, url, signal), signal, { picture, video });
}
