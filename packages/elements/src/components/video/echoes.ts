type Clock = Pick<HTMLMediaElement, 'currentTime' | 'ended' | 'paused' | 'playbackRate'>;

const remembered = 8;

/** The times that were last read from a player, which a two-way binding will write back a moment later. */
export class Echoes {
  #times: number[] = [];

  note(time: number): void {
    if (time !== this.#times[0]) this.#times = [time, ...this.#times].slice(0, remembered);
  }

  clear(): void {
    this.#times = [];
  }

  /** Whether a time was read no more than half a second of playback ago. */
  includes(time: number, player: Clock): boolean {
    // The video may reach its end between the reading and the writing.
    const hasMoved = !player.paused || player.ended;
    const lag = hasMoved ? player.playbackRate / 2 : 0;
    return this.#times.includes(time) && Math.abs(time - player.currentTime) <= lag;
  }
}
