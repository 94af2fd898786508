import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Measures the host without forcing layout, and updates it when its size or the pixel ratio changes. */
export class BoxSize implements ReactiveController {
  readonly #host: ReactiveElement;
  #observer?: ResizeObserver;
  #box?: DOMRectReadOnly;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** The content box. The first call starts the watch, so an element that never asks costs nothing. */
  measure(): DOMRectReadOnly | undefined {
    if (!this.#observer) {
      this.#observer = new ResizeObserver(([entry]) => {
        const report = (): void => {
          this.#box = entry?.contentRect;
          this.#host.requestUpdate();
        };
        // A box that is being resized is left to settle, or it would fetch every width on its way.
        clearTimeout(this.#timer);
        if (this.#box?.width) this.#timer = setTimeout(report, 150);
        else report();
      });
      // Device pixels also change when the window moves to a denser screen. Safari cannot watch them.
      const exact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
      this.#observer.observe(this.#host, exact ? { box: 'device-pixel-content-box' } : {});
    }
    return this.#box;
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#observer?.disconnect();
    this.#observer = this.#box = undefined;
  }
}
