import type { ReactiveController } from 'lit';
import { clamp } from '@cld-elements/core';
import type { Clip } from './clip.js';
import type { Deck } from './deck.js';
import type { PlayerState } from './player-state.js';
import type { AnyPlayer } from './player.js';

type TimeState = Pick<PlayerState, 'currentTime' | 'duration' | 'buffered' | 'startShare' | 'live'>;

/** Time as the controls see it: from the start of the file, or of the part of a live stream that can be sought. */
export class Timeline implements ReactiveController {
  /** Where the viewer has pointed on the scrubber, while the duration is on its way. */
  #awaited?: { share: number; clip?: Clip };

  constructor(
    private readonly player: AnyPlayer,
    private readonly deck: Deck,
  ) {
    player.addController(this);
  }

  read(): TimeState {
    const { buffered, duration, srcObject } = this.player.media;
    const live = this.deck.features.live?.window;
    const start = live?.start ?? 0;
    const isAhead = Number.isNaN(duration) && !live && !srcObject && this.deck.clip;
    return {
      currentTime: Math.max(0, this.deck.playback.position - start),
      duration: live?.duration ?? (Number.isFinite(duration) ? duration : 0),
      buffered: Array.from({ length: buffered.length }, (_, at) => [
        buffered.start(at) - start,
        buffered.end(at) - start,
      ]),
      startShare: isAhead ? (this.#awaited?.share ?? 0) : undefined,
      live: live && { isAtEdge: live.isAtEdge },
    };
  }

  /** Past the `currentTime` setter, which would take a small step for a binding's echo. */
  seek(time: number): void {
    const start = this.deck.features.live?.window?.start ?? 0;
    this.player.fastSeek(start + clamp(time, 0, this.read().duration || Infinity));
  }

  skip(seconds: number): void {
    const { currentTime, duration } = this.read();
    if (duration) this.seek(currentTime + seconds);
  }

  /** Before the duration is known, this fetches the file and seeks when it is. */
  seekShare(share: number): void {
    this.#awaited = { share: clamp(share, 0, 1), clip: this.deck.clip };
    this.deck.prepare();
  }

  hostUpdate(): void {
    if (this.#awaited?.clip !== this.deck.clip) this.#awaited = undefined;
    const { duration } = this.read();
    if (!this.#awaited || !duration) return;
    const time = this.#awaited.share * duration;
    this.#awaited = undefined;
    this.seek(time);
  }
}
