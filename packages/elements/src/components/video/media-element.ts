import type { ReactiveElement } from '@lit/reactive-element';

interface Members {
  /** Read-only properties, constants and methods. */
  fixed: readonly string[];
  settable: readonly string[];
}

export const mediaMembers = {
  fixed: [
    'HAVE_CURRENT_DATA',
    'HAVE_ENOUGH_DATA',
    'HAVE_FUTURE_DATA',
    'HAVE_METADATA',
    'HAVE_NOTHING',
    'NETWORK_EMPTY',
    'NETWORK_IDLE',
    'NETWORK_LOADING',
    'NETWORK_NO_SOURCE',
    'addTextTrack',
    'buffered',
    'canPlayType',
    'duration',
    'ended',
    'networkState',
    'played',
    'readyState',
    'remote',
    'seekable',
    'seeking',
    'setSinkId',
    'sinkId',
    'textTracks',
  ],
  settable: ['volume', 'playbackRate', 'defaultPlaybackRate', 'preservesPitch'],
} as const;

export const videoMembers = {
  fixed: [
    'cancelVideoFrameCallback',
    'getVideoPlaybackQuality',
    'requestPictureInPicture',
    'requestVideoFrameCallback',
    'videoHeight',
    'videoWidth',
  ],
  settable: [],
} as const;

/** The members that go straight to the inner media element. */
export type MediaMembers = Pick<HTMLMediaElement, (typeof mediaMembers)['fixed' | 'settable'][number]>;
export type VideoMembers = Pick<HTMLVideoElement, (typeof videoMembers)['fixed'][number]>;

/** All but `error`, which the player holds back while it retries. */
export const mediaEvents = [
  'abort',
  'canplay',
  'canplaythrough',
  'durationchange',
  'emptied',
  'ended',
  'enterpictureinpicture',
  'leavepictureinpicture',
  'loadeddata',
  'loadedmetadata',
  'loadstart',
  'pause',
  'play',
  'playing',
  'progress',
  'ratechange',
  'resize',
  'seeked',
  'seeking',
  'stalled',
  'suspend',
  'timeupdate',
  'volumechange',
  'waiting',
];

/** Gives a class members, which act on its `media`. */
export function forwardMembers(element: typeof ReactiveElement, members: Members): void {
  type Host = { media: Record<string, unknown> };
  for (const name of [...members.fixed, ...members.settable]) {
    const settable = members.settable.includes(name);
    // Declared to Lit, so that a value set before the upgrade is kept.
    if (settable) element.createProperty(name, { attribute: false, noAccessor: true });
    Object.defineProperty(element.prototype, name, {
      configurable: true,
      get(this: Host) {
        const value = this.media[name];
        return value instanceof Function ? value.bind(this.media) : value;
      },
      ...(settable && {
        set(this: Host, value: unknown) {
          // A framework writes undefined or null for a binding that has no value.
          if (value != null) this.media[name] = value;
        },
      }),
    });
  }
}

interface MediaAttributes extends Element {
  autoplay?: boolean;
  crossOrigin?: string | null;
  disableRemotePlayback?: boolean;
  loop?: boolean;
  preload?: string | null;
}

/** Passes on the attributes that the inner element takes as they are. It needs them before it gets a source. */
export function applyAttributes(player: MediaAttributes, media: HTMLMediaElement): void {
  // Where the browser loads a track itself, it takes one from another origin only with CORS.
  const crossOrigin = player.crossOrigin ?? (player.querySelector(':scope > track') ? 'anonymous' : null);
  if (media.crossOrigin !== crossOrigin) media.crossOrigin = crossOrigin;
  media.loop = player.loop ?? false;
  // hls.js turns this on by itself where Safari needs it to, so it is written only when the page has set it.
  if (player.disableRemotePlayback !== undefined) media.disableRemotePlayback = player.disableRemotePlayback;
  // An asset is started by the player, which first has to find its file.
  media.autoplay = Boolean(player.autoplay && media.srcObject);
  // It gets a source only when that is wanted.
  media.preload = player.preload === 'metadata' ? 'metadata' : 'auto';
}
