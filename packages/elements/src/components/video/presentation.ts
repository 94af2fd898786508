// Full screen and picture in picture. Each state is undefined where the browser lacks the feature.
import type { CldVideo } from './video.js';

/** An iPhone can show only the `<video>` itself in full screen. */
type AppleVideo = HTMLVideoElement & { webkitEnterFullscreen?(): void };

export function isFullscreen(player: CldVideo): boolean | undefined {
  const isAvailable = document.fullscreenEnabled || (player.media as AppleVideo).webkitEnterFullscreen;
  return isAvailable ? player.matches(':fullscreen') : undefined;
}

export function isInPictureInPicture({ media, disablePictureInPicture }: CldVideo): boolean | undefined {
  if (!document.pictureInPictureEnabled || disablePictureInPicture) return undefined;
  return (media.getRootNode() as ShadowRoot).pictureInPictureElement === media;
}

export async function toggleFullscreen(player: CldVideo): Promise<void> {
  if (isFullscreen(player)) await document.exitFullscreen();
  else if (document.fullscreenEnabled) await player.requestFullscreen();
  else (player.media as AppleVideo).webkitEnterFullscreen?.();
}

export async function togglePictureInPicture(player: CldVideo): Promise<void> {
  if (isInPictureInPicture(player)) await document.exitPictureInPicture();
  else await player.media.requestPictureInPicture();
}
