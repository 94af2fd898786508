import { failureOf, fetchDelivered, imageUrl, videoUrl } from '@cld-elements/core';
import { create } from '../../base/create.js';
import { unloadImage } from '../../base/unload-image.js';
import { readSetting } from '../settings.js';

/** The URL of a Cloudinary picture or video, by ID or URL, at a size to draw frames from. */
export function mediaUrl(host: Element, id: string, isVideo: boolean): string {
  const named = /^(https?|data|blob):/.test(id) ? { src: id } : { publicId: id };
  return (isVideo ? videoUrl : imageUrl)({
    cloudName: readSetting(host, 'cloudName'),
    deliveryBase: readSetting(host, 'deliveryBase'),
    ...named,
    width: 1920,
  });
}

/** Loads a picture or a video so that its pixels can be read, until the signal aborts. */
export async function loadMedia<Media extends HTMLImageElement | HTMLVideoElement>(
  media: Media,
  url: string,
  signal: AbortSignal,
): Promise<Media> {
  // Asking first waits out 423, and learns the reason for a refusal.
  if (!/^(blob|data):/.test(url)) await fetchDelivered(url, signal, 'HEAD');
  signal.throwIfAborted();
  await new Promise((resolve, reject) => {
    for (const type of ['load', 'loadeddata']) media.addEventListener(type, resolve, { signal });
    media.addEventListener('error', () => reject(failureOf(url)), { signal });
    signal.addEventListener('abort', () => {
      reject(signal.reason);
      if (media instanceof HTMLImageElement) return unloadImage(media);
      media.removeAttribute('src');
      media.load();
    });
    Object.assign(media, { crossOrigin: 'anonymous', src: url });
  });
  return media;
}

/** One pixel of a CSS colour. */
export function swatch(color: string): HTMLCanvasElement {
  const canvas = create('canvas', { width: 1, height: 1 });
  Object.assign(canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D, {
    fillStyle: color,
  }).fillRect(0, 0, 1, 1);
  return canvas;
}
