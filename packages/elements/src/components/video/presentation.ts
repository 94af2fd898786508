// Full screen and picture in picture. Each state is undefined where the browser lacks the feature.
import type { AnyPlayer } from './player.js';

/** An iPhone can show only the `<video>` itself in full screen. */
type AppleVideo = HTMLVideoElement & { webkitEnterFullscreen?(): void };

export const isLeftOut = ({ controlsList }: AnyPlayer, word: string): boolean =>
  `${controlsList}`
    .toLowerCase()
    .split(/[\s,]+/)
    .includes(word);

export function isFullscreen(player: AnyPlayer): boolean | undefined {
  const isAvailable = document.fullscreenEnabled || (player.media as AppleVideo).webkitEnterFullscreen;
  return isAvailable && player.playsVideo && !isLeftOut(player, 'nofullscreen')
    ? player.matches(':fullscreen')
    : undefined;
}

export function isInPictureInPicture({ media, playsVideo, disablePictureInPicture }: AnyPlayer): boolean | undefined {
  if (!document.pictureInPictureEnabled || !playsVideo || disablePictureInPicture) return undefined;
  return (media.getRootNode() as ShadowRoot).pictureInPictureElement === media;
}

export async function toggleFullscreen(player: AnyPlayer): Promise<void> {
  const isOn = isFullscreen(player);
  if (isOn === undefined) return;
  if (isOn) await document.exitFullscreen();
  else if (document.fullscreenEnabled) await player.requestFullscreen();
  else (player.media as AppleVideo).webkitEnterFullscreen?.();
}

export async function togglePictureInPicture(player: AnyPlayer): Promise<void> {
  if (isInPictureInPicture(player)) await document.exitPictureInPicture();
  else await player.requestPictureInPicture?.();
}
