import type { PlayerAction, PlayerState } from './player-state.js';
import type { CldVideo } from './video.js';

type AppleVideo = HTMLVideoElement & { webkitEnterFullscreen?(): void };

/** What is told by the `<video>` itself. */
export function mediaState(
  player: CldVideo,
): Pick<PlayerState, 'paused' | 'duration' | 'buffered' | 'volume' | 'muted' | 'playbackRate' | 'pip' | 'fullscreen'> {
  const { media, paused } = player;
  const { duration, buffered, volume, muted, playbackRate } = media;
  const pipOwner = (media.getRootNode() as ShadowRoot).pictureInPictureElement;
  return {
    ...{ paused, volume, muted, playbackRate },
    duration: duration < Infinity ? duration : 0,
    buffered: Array.from({ length: buffered.length }, (_, index) => [buffered.start(index), buffered.end(index)]),
    pip: document.pictureInPictureEnabled && !player.disablePictureInPicture ? pipOwner === media : undefined,
    fullscreen:
      document.fullscreenEnabled || (media as AppleVideo).webkitEnterFullscreen
        ? player.matches(':fullscreen')
        : undefined,
  };
}

/** Carries out the requests that need only the player's public face. A browser's refusal is left to the caller. */
export async function perform(player: CldVideo, action: PlayerAction, value = 0): Promise<unknown> {
  const { media } = player;
  const { pip, fullscreen, duration } = mediaState(player);
  if (action === 'toggle') return player.paused ? player.play() : player.pause();
  // Past the public setter, which would take a small step for a binding's echo.
  if ((action === 'skip' && duration) || action === 'seek')
    player.fastSeek(Math.min(duration || Infinity, Math.max(0, value + (action === 'skip' ? player.currentTime : 0))));
  if (action === 'speed') media.playbackRate = value;
  if (action === 'volume') media.muted = !(media.volume = Math.min(1, Math.max(0, value)));
  if (action === 'mute') {
    media.muted = !media.muted && media.volume > 0;
    media.volume ||= 0.5;
  }
  if (action === 'pip') return pip ? document.exitPictureInPicture() : media.requestPictureInPicture();
  if (action === 'fullscreen') {
    if (fullscreen) return document.exitFullscreen();
    // An iPhone can show only the <video> itself in full screen.
    return document.fullscreenEnabled ? player.requestFullscreen() : (media as AppleVideo).webkitEnterFullscreen?.();
  }
}

/** The request that a key stands for, unless the focused control has its own use for it. */
export function shortcut(event: KeyboardEvent, state: PlayerState): [PlayerAction, number?] | undefined {
  const target = event.composedPath()[0] as Element;
  const { key } = event;
  const { volume, duration, caption } = state;
  const taken = target.matches('[type=range]')
    ? /^(Arrow|Home|End)/.test(key)
    : target.matches('select, :read-write') || (key === ' ' && target.matches('button, input, a'));
  if (taken || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (/^\d$/.test(key)) return ['seek', (+key * duration) / 10];
  const keys: Record<string, [PlayerAction, number?]> = {
    ' ': ['toggle'],
    k: ['toggle'],
    j: ['skip', -10],
    l: ['skip', 10],
    arrowleft: ['skip', -5],
    arrowright: ['skip', 5],
    arrowup: ['volume', volume + 0.1],
    arrowdown: ['volume', volume - 0.1],
    home: ['seek', 0],
    end: ['seek', duration],
    m: ['mute'],
    f: ['fullscreen'],
    c: ['captions', caption < 0 ? 0 : -1],
  };
  return keys[key?.toLowerCase()];
}
