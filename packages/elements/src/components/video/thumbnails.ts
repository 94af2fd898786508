import { parseThumbnails, thumbnailsUrl, type Thumbnail, type VideoPlan } from '@cld-elements/core';

/** The scrubber's thumbnails, or that Cloudinary is still making them. */
export async function fetchThumbnails(plan: VideoPlan, signal: AbortSignal): Promise<Thumbnail[] | 'processing'> {
  const url = thumbnailsUrl(plan);
  if (!url) return [];
  try {
    const response = await fetch(url, { signal });
    if (response.status === 423) return 'processing';
    return response.ok ? parseThumbnails(await response.text(), url) : [];
  } catch {
    // A player does well without them.
    return [];
  }
}
