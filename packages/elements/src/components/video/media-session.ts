import { playIfAllowed } from '../../base/play-if-allowed.js';
import type { AnyPlayer } from './player.js';

type Handlers = Partial<Record<MediaSessionAction, MediaSessionActionHandler>>;

let owner: AbortSignal | undefined;

const handlersFor = (player: AnyPlayer): Handlers => ({
  play: () => playIfAllowed(player),
  pause: () => player.pause(),
  seekbackward: ({ seekOffset = 10 }) => player.fastSeek(player.currentTime - seekOffset),
  seekforward: ({ seekOffset = 10 }) => player.fastSeek(player.currentTime + seekOffset),
  seekto: ({ seekTime = 0 }) => player.fastSeek(seekTime),
});

/** Gives the lock screen and the media keys to this player, until another plays or the signal aborts. */
export function claimMediaSession(player: AnyPlayer, signal: AbortSignal): void {
  const { mediaSession } = navigator;
  if (!mediaSession) return;
  const { poster } = player.media as Partial<HTMLVideoElement>;
  const artwork = poster ? [{ src: poster }] : [];
  const handlers = Object.entries(handlersFor(player)) as [MediaSessionAction, MediaSessionActionHandler][];
  owner = signal;
  mediaSession.metadata = new MediaMetadata({ title: player.label ?? document.title, artwork });
  for (const [action, handler] of handlers) mediaSession.setActionHandler(action, handler);

  signal.addEventListener('abort', () => {
    if (owner !== signal) return;
    owner = undefined;
    mediaSession.metadata = null;
    for (const [action] of handlers) mediaSession.setActionHandler(action, null);
  });
}
