import type { ReactiveElement } from 'lit';
import { prefersReducedMotion } from '../../base/preferences.js';

/** How many milliseconds one turn takes. */
const period = 6000;

/** Turns a spin by itself, one step at a time, while it can be seen. */
export class IdleTurn {
  #timer?: ReturnType<typeof setInterval>;
  #steps = 0;

  constructor(
    private readonly host: ReactiveElement,
    private readonly turn: (share: number) => void,
  ) {}

  /** With 0 steps to a turn, it stands still. */
  run(steps: number): void {
    const wanted = prefersReducedMotion() || !this.host.isConnected ? 0 : steps;
    if (wanted === this.#steps) return;
    this.#steps = wanted;
    clearInterval(this.#timer);
    if (wanted > 1) this.#timer = setInterval(() => this.#step(), period / wanted);
  }

  #step(): void {
    const { top, bottom } = this.host.getBoundingClientRect();
    const isSeen =
      bottom > 0 && top < innerHeight && !document.hidden && this.host.checkVisibility({ opacityProperty: true });
    if (isSeen) this.turn(1 / this.#steps);
  }
}
