import type { Thumbnail } from '@cld-elements/core';

/** What a player sends down to every element inside it that has a `playerState` property. */
export interface PlayerState {
  paused: boolean;
  currentTime: number;
  /** 0 until it is known. */
  duration: number;
  buffered: [start: number, end: number][];
  volume: number;
  muted: boolean;
  playbackRate: number;
  /** The heights of a stream's renditions. */
  qualities: number[];
  /** The index of the chosen one, or -1 for automatic. */
  quality: number;
  /** The labels of the caption and subtitle tracks. */
  captions: string[];
  /** The index of the one that shows, or -1. */
  caption: number;
  chapters: { start: number; title: string }[];
  /** Empty until the `thumbnails` request has been answered. */
  thumbnails: Thumbnail[];
  /** Undefined where the browser lacks it. */
  pip?: boolean;
  fullscreen?: boolean;
}

/** What a control can ask for. `update` only asks for the state. */
export type PlayerAction =
  | 'toggle'
  | 'seek'
  | 'skip'
  | 'mute'
  | 'volume'
  | 'speed'
  | 'quality'
  | 'captions'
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
