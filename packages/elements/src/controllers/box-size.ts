import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** A box that is being resized is left this long to settle, or it would fetch every width on its way. */
export const settlingTime = 150;

/** Measures the host without forcing layout, and updates it when its size or the pixel ratio changes. */
export class BoxSize implements ReactiveController {
  #observer?: ResizeObserver;
  #box?: DOMRectReadOnly;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** The content box. The first call starts the watch, so an element that never asks costs nothing. */
  measure(): DOMRectReadOnly | undefined {
    if (!this.#observer) {
      this.#observer = new ResizeObserver(([entry]) => this.#onResize(entry?.contentRect));
      // Device pixels also change when the window moves to a denser screen. Safari cannot watch them.
      const isExact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
      this.#observer.observe(this.host, isExact ? { box: 'device-pixel-content-box' } : {});
    }
    return this.#box;
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#box = undefined;
  }

  #onResize(box?: DOMRectReadOnly): void {
    clearTimeout(this.#timer);
    if (this.#box?.width) this.#timer = setTimeout(() => this.#report(box), settlingTime);
    else this.#report(box);
  }

  #report(box?: DOMRectReadOnly): void {
    this.#box = box;
    this.host.requestUpdate();
  }
}
