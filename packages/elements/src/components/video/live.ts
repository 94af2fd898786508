import type { Deck } from './deck.js';
import type { AnyPlayer } from './player.js';

export { asLive } from '@cld-elements/core';

/** The part of a live stream that can be sought. */
export interface LiveWindow {
  start: number;
  /** 0 when it is too short to be worth a scrubber. */
  duration: number;
  isAtEdge: boolean;
}

const shortestWindow = 20;

/** Safari keeps its own distance from the end of a playlist, and does not say how long a segment is. */
const usualStep = 6;

/** Where a player stands in a live stream. */
export class Live {
  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {}

  /** Nothing once the stream is over, since it is then a video like any other. */
  get window(): LiveWindow | undefined {
    const { live, duration, paused, media } = this.player;
    if (!live || Number.isFinite(duration)) return undefined;
    const edge = this.#edge;
    if (!edge) return { start: 0, duration: 0, isAtEdge: false };
    const start = media.seekable.start(0);
    const length = edge.time - start;
    // The edge moves a whole segment at a time.
    const isAtEdge = !paused && edge.time - media.currentTime <= 2 * edge.step + 1;
    return { start, duration: length >= shortestWindow ? length : 0, isAtEdge };
  }

  /** Goes to the edge, unless it is there. */
  catchUp(): void {
    const edge = this.#edge;
    if (edge && this.window && !this.window.isAtEdge) this.player.fastSeek(edge.time);
  }

  get #edge(): { time: number; step: number } | undefined {
    const { seekable } = this.player.media;
    if (seekable.length === 0) return undefined;
    const { stream } = this.deck.playback;
    return stream ? stream.edge : { time: seekable.end(seekable.length - 1), step: usualStep };
  }
}
