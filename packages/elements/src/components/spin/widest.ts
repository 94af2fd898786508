import type { ReactiveController, ReactiveElement } from 'lit';
import { pixelRatioOf } from '../../base/pixel-ratio.js';

/** Every frame is fetched again for another width, so a box must have grown by this much. */
const worthGrowing = 1.5;

/** The width that a spin's frames are fetched for, in device pixels. Twice the density is all that shows in motion. */
export class Widest implements ReactiveController {
  #width = 0;
  #observer?: ResizeObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** 0 until the box has been measured. The first call starts the watch. */
  measure(): number {
    if (!this.#observer) {
      this.#observer = new ResizeObserver(() => this.#onResize());
      this.#observer.observe(this.host);
    }
    return this.#width;
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #onResize(): void {
    const width = this.host.clientWidth * Math.min(2, pixelRatioOf(this.host));
    if (width <= this.#width * worthGrowing) return;
    this.#width = width;
    // Not within the observer's turn, where a listener that changed the layout would cause an error.
    setTimeout(() => this.host.requestUpdate());
  }
}
