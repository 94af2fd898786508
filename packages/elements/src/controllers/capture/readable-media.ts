import { assetNamed, imageUrl, videoUrl } from '@cld-elements/core';
import { loadOnce } from '../load-once.js';
import { unload, type Media } from '../media-source.js';
import { deliverySettings } from '../settings.js';

/** The URL of a Cloudinary picture or video, by ID or URL, at a size to draw frames from. */
export function mediaUrl(host: Element, name: string, kind: 'image' | 'video'): string {
  const options = { ...deliverySettings(host), ...assetNamed(name, host.baseURI), width: 1920 };
  return kind === 'video' ? videoUrl(options) : imageUrl(options);
}

/** Loads a picture or a video so that its pixels can be read, and keeps it until the signal aborts. */
export function loadReadable<Loaded extends Media>(media: Loaded, url: string, signal: AbortSignal): Promise<Loaded> {
  media.crossOrigin = 'anonymous';
  signal.addEventListener('abort', () => unload(media));
  return loadOnce(media, url, signal);
}
