import { parseThumbnails, thumbnailsUrl, type Thumbnail, type VideoPlan } from '@cld-elements/core';
import { signedUrl } from '../../controllers/signed-url.js';
import type { AnyPlayer } from './player.js';

/** The scrubber's thumbnails, or that Cloudinary is still making them. */
export async function fetchThumbnails(
  player: AnyPlayer,
  plan: VideoPlan,
  signal: AbortSignal,
): Promise<Thumbnail[] | 'processing'> {
  const url = thumbnailsUrl(plan);
  if (!url) return [];
  try {
    const response = await fetch(await signedUrl(player, url, signal), { signal });
    if (response.status === 423) return 'processing';
    const thumbnails = response.ok ? parseThumbnails(await response.text(), url) : [];
    // A sheet is another file than the list, and so has a signature of its own.
    for (const thumbnail of thumbnails) thumbnail.url = await signedUrl(player, thumbnail.url, signal);
    return thumbnails;
  } catch {
    // A player does well without them.
    return [];
  }
}
