import type { Thumbnail } from '@cld-elements/core';

/** What a player sends down to every element inside it that has a `playerState` property. */
export interface PlayerState {
  paused: boolean;
  currentTime: number;
  /** 0 until it is known. Of a live stream, the times are those of the part that can be sought. */
  duration: number;
  buffered: [start: number, end: number][];
  /** Until the duration is known: where it will start, from 0 to 1. */
  startShare?: number;
  /** While a stream is live. */
  live?: { isAtEdge: boolean };
  volume: number;
  muted: boolean;
  playbackRate: number;
  /** The page offers no choice of speed. */
  hasFixedSpeed?: boolean;
  /** The heights of a stream's renditions. */
  qualities: number[];
  /** The index of the chosen one, or -1 for automatic. */
  quality: number;
  /** The labels of the caption and subtitle tracks. */
  captions: string[];
  /** The index of the one that shows, or -1. */
  caption: number;
  /** Once the viewer has chosen them: 1 for the usual size, and an opacity from 0 to 1. */
  captionSize?: number;
  captionBackground?: number;
  chapters: { start: number; title: string }[];
  /** Empty until the `thumbnails` request has been answered. */
  thumbnails: Thumbnail[];
  /** The URL of a sound's picture. */
  waveform?: string;
  /** Undefined where the browser lacks it. */
  pip?: boolean;
  fullscreen?: boolean;
  casting?: boolean;
}

/** What a control can ask for. `update` only asks for the state. */
export type PlayerAction =
  | 'toggle'
  | 'seek'
  | 'seekShare'
  | 'skip'
  | 'live'
  | 'mute'
  | 'volume'
  | 'speed'
  | 'quality'
  | 'captions'
  | 'captionSize'
  | 'captionBackground'
  | 'cast'
  | 'thumbnails'
  | 'pip'
  | 'fullscreen'
  | 'update';

export type CldRequestEvent = CustomEvent<{ action: PlayerAction; value?: number }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-request': CldRequestEvent;
  }
}

export const initialState: PlayerState = {
  paused: true,
  currentTime: 0,
  duration: 0,
  buffered: [],
  volume: 1,
  muted: false,
  playbackRate: 1,
  qualities: [],
  quality: -1,
  captions: [],
  caption: -1,
  chapters: [],
  thumbnails: [],
};
