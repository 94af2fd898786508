import {
  parseThumbnails,
  previewUrl,
  thumbnailsUrl,
  toCldError,
  type Thumbnail,
  type VideoPlan,
} from '@cld-elements/core';
import { create } from '../../base/create.js';
import { emit } from '../../base/events.js';
import type { CldVideo } from './video.js';

/** The scrubber's thumbnails, or none: a player does well without them. */
export async function loadThumbnails(plan: VideoPlan, signal: AbortSignal): Promise<Thumbnail[] | undefined> {
  const url = thumbnailsUrl(plan);
  const response = url ? await fetch(url, { signal }).catch(() => undefined) : undefined;
  // While they are being made, the next hover asks again.
  if (response?.status === 423) return;
  return url && response?.ok ? parseThumbnails(await response.text().catch(() => ''), url) : [];
}

/** Loops a short cut over the poster until the signal aborts. If it cannot load, the poster stays. */
export function showPreview(player: CldVideo, plan: VideoPlan, signal: AbortSignal): void {
  let src: string | undefined;
  try {
    const starts = `${player.preview}`.replace(/^true$/, '');
    src = previewUrl(
      plan,
      starts,
      player.previewDuration ?? 2,
      player.clientWidth * devicePixelRatio > 640 ? 960 : 480,
    );
  } catch (thrown) {
    const { code, message } = toCldError(thrown);
    emit(player, 'cld-error', { code, message });
  }
  if (!src) return;
  const video = create('video', {
    part: 'preview',
    muted: true,
    loop: true,
    playsInline: true,
    crossOrigin: player.media.crossOrigin,
    ariaHidden: 'true',
  });
  // A pointer that only passes over costs nothing.
  const timer = setTimeout(() => {
    player.media.after(Object.assign(video, { src }));
    video.play().catch(() => video.remove());
  }, 200);
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    video.remove();
    video.removeAttribute('src');
    video.load();
  });
}

let sessionOwner: AbortSignal | undefined;

/** Gives the lock screen and the media keys to this player, until another plays or the signal aborts. */
export function claimMediaSession(player: CldVideo, signal: AbortSignal): void {
  const { mediaSession } = navigator;
  if (!mediaSession || sessionOwner === signal) return;
  const handlers: Partial<Record<MediaSessionAction, MediaSessionActionHandler>> = {
    play: () => void player.play().catch(Boolean),
    pause: () => player.pause(),
    seekbackward: ({ seekOffset = 10 }) => player.fastSeek(player.currentTime - seekOffset),
    seekforward: ({ seekOffset = 10 }) => player.fastSeek(player.currentTime + seekOffset),
    seekto: ({ seekTime = 0 }) => player.fastSeek(seekTime),
  };
  const install = (on: boolean): void => {
    const { poster } = player.media;
    mediaSession.metadata = on
      ? new MediaMetadata({ title: player.label ?? document.title, artwork: poster ? [{ src: poster }] : [] })
      : null;
    for (const [action, handler] of Object.entries(handlers))
      mediaSession.setActionHandler(action as MediaSessionAction, on ? handler : null);
    sessionOwner = on ? signal : undefined;
  };
  install(true);
  signal.addEventListener('abort', () => sessionOwner === signal && install(false));
}
