import type { ReactiveElement } from '@lit/reactive-element';

const readings = [
  'buffered',
  'duration',
  'ended',
  'networkState',
  'played',
  'readyState',
  'seekable',
  'seeking',
  'textTracks',
  'videoHeight',
  'videoWidth',
] as const;
const settings = ['volume', 'playbackRate', 'defaultPlaybackRate', 'preservesPitch'] as const;
const methods = [
  'addTextTrack',
  'canPlayType',
  'cancelVideoFrameCallback',
  'getVideoPlaybackQuality',
  'requestPictureInPicture',
  'requestVideoFrameCallback',
] as const;

/** The members that go straight to the inner `<video>`. */
export type ForwardedMembers = Pick<HTMLVideoElement, (typeof readings | typeof settings | typeof methods)[number]>;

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

/** Gives a class those members, which act on its `media`. */
export function forwardMembers(element: typeof ReactiveElement): void {
  type Host = { media: Record<string, unknown> };
  for (const name of [...readings, ...settings, ...methods] as string[]) {
    const settable = (settings as readonly string[]).includes(name);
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
  crossOrigin?: string | null;
  disablePictureInPicture?: boolean;
  loop?: boolean;
  playsInline?: boolean;
  preload?: string | null;
}

/** Passes on the attributes that the inner `<video>` takes as they are. It needs them before it gets a source. */
export function applyAttributes(player: MediaAttributes, media: HTMLVideoElement): void {
  // A track from another origin loads only with CORS.
  const crossOrigin = player.crossOrigin ?? (player.querySelector(':scope > track') ? 'anonymous' : null);
  if (media.crossOrigin !== crossOrigin) media.crossOrigin = crossOrigin;
  media.loop = player.loop ?? false;
  media.playsInline = player.playsInline ?? true;
  media.disablePictureInPicture = player.disablePictureInPicture ?? false;
  // It gets a source only when video is wanted.
  media.preload = player.preload === 'metadata' ? 'metadata' : 'auto';
}
