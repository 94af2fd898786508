import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { pixelRatioOf } from '../base/pixel-ratio.js';
import { isPrinting } from '../base/printing.js';

/** A box that is being resized is left this long to settle, or it would fetch every width on its way. */
export const settlingTime = 150;

/** The content box in CSS pixels, and how many of the screen's pixels each of those covers. */
export interface Box {
  width: number;
  height: number;
  pixelRatio: number;
}

const watched = new Map<Element, BoxSize>();
/** One for all, so that every box is read before the first update spoils the layout. */
let observer: ResizeObserver | undefined;

function observe(host: Element): void {
  observer ??= new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) watched.get(target)?.onResize(contentRect);
  });
  // A box that is observed afresh is reported afresh.
  observer.unobserve(host);
  // Device pixels also change when the window moves to a denser screen. Safari cannot watch them.
  const isExact = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  observer.observe(host, isExact ? { box: 'device-pixel-content-box' } : {});
}

/** No observer reports a change of scale, so boxes are measured again after what may have been one. */
function onPossibleScaling({ propertyName = 'scale' }: Event & { propertyName?: string }): void {
  if (!/transform|scale/.test(propertyName)) return;
  for (const host of watched.keys()) observe(host);
}

for (const type of ['transitionend', 'animationend']) globalThis.document?.addEventListener(type, onPossibleScaling);
globalThis.visualViewport?.addEventListener('resize', onPossibleScaling);

/** Measures the host without forcing layout, and updates it when its size or its scale changes. */
export class BoxSize implements ReactiveController {
  #box?: Box;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** The first call starts the watch, so an element that never asks costs nothing. */
  measure(): Box | undefined {
    const { host } = this;
    if (!watched.has(host) && host.isConnected) {
      watched.set(host, this);
      observe(host);
    }
    if (isPrinting) this.#box ??= { width: host.clientWidth, height: host.clientHeight, pixelRatio: devicePixelRatio };
    return this.#box;
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    observer?.unobserve(this.host);
    watched.delete(this.host);
    this.#box = undefined;
  }

  onResize({ width, height }: DOMRectReadOnly): void {
    const box = { width, height, pixelRatio: pixelRatioOf(this.host) };
    clearTimeout(this.#timer);
    if (JSON.stringify(box) === JSON.stringify(this.#box)) return;
    if (this.#box?.width) this.#timer = setTimeout(() => this.#report(box), settlingTime);
    else this.#report(box);
  }

  #report(box: Box): void {
    this.#box = box;
    this.host.requestUpdate();
  }
}
