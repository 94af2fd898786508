import { isOnControl } from '../../../base/tree.js';
import type { Slides } from '../slides.js';
import { Swipe } from '../swipe.js';
import type { Point, Zoom } from './zoom.js';

export interface DismissHooks {
  /** A swipe down has come this far, as a share of the window's height. */
  onPull(share: number): void;
  onDismiss(): void;
}

const distance = (from: Point, to: Point): number => Math.hypot(from.x - to.x, from.y - to.y);

/** How often one unit of a wheel doubles the scale. Firefox may count in lines, and a trackpad's pinch has `ctrlKey`. */
function wheelRate({ deltaMode, ctrlKey }: WheelEvent): number {
  if (deltaMode !== WheelEvent.DOM_DELTA_PIXEL) return 0.1;
  return ctrlKey ? 0.02 : 0.003;
}

/** Pinch, wheel and double tap to zoom, dragging to pan, and a swipe down to dismiss. */
export class ZoomGestures {
  readonly #swipe: Swipe;
  readonly #pointers = new Map<number, Point>();
  /** Where the only finger went down. */
  #press?: PointerEvent;
  #lastTap?: PointerEvent;
  #isPulling = false;

  constructor(
    private readonly slides: Slides,
    private readonly zoom: Zoom,
    private readonly hooks: DismissHooks,
  ) {
    this.#swipe = new Swipe(slides.element, slides.step);
  }

  /** Give it the events as they are captured above the slides, so that it can keep one from the slides' own swipe. */
  handle(event: Event): void {
    if (event instanceof WheelEvent) this.#onWheel(event);
    else if (event.type === 'pointerdown') this.#onDown(event as PointerEvent);
    else if (event.type === 'pointermove') this.#onMove(event as PointerEvent);
    else this.#onUp(event as PointerEvent);
  }

  #onWheel(event: WheelEvent): void {
    event.preventDefault();
    this.slides.element.classList.add('handling');
    this.zoom.zoomTo(this.zoom.scale * 2 ** (-event.deltaY * wheelRate(event)), event);
  }

  #onDown(event: PointerEvent): void {
    if (isOnControl(event) || event.button !== 0) return;
    if (event.isPrimary) this.#pointers.clear();
    this.#pointers.set(event.pointerId, event);
    this.#press = event.isPrimary ? event : undefined;
    if (this.zoom.scale === 1 && event.isPrimary) return;
    event.stopPropagation();
    this.#swipe.cancel();
    this.slides.element.setPointerCapture(event.pointerId);
  }

  #onMove(event: PointerEvent): void {
    const { zoom, slides } = this;
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, event);
    this.#isPulling ||= this.#startsPull(event);
    if (!other && zoom.scale === 1 && !this.#isPulling) return;

    slides.element.classList.add('handling');
    this.#swipe.cancel();
    if (other) this.#pinch(before, event, other);
    else if (this.#isPulling) this.#pull(event);
    else zoom.panBy(event.x - before.x, event.y - before.y);
  }

  #startsPull({ x, y }: Point): boolean {
    const press = this.#press;
    if (!press || this.zoom.scale > 1 || this.#swipe.isDragging) return false;
    return y - press.y > Math.max(12, Math.abs(x - press.x));
  }

  /** Scaling about the finger that rests keeps the picture under both. */
  #pinch(from: Point, to: Point, resting: Point): void {
    const factor = (distance(to, resting) || 1) / (distance(from, resting) || 1);
    this.zoom.zoomTo(this.zoom.scale * factor, resting);
  }

  #pulledBy({ y }: Point): number {
    return this.#press ? Math.max(0, y - this.#press.y) : 0;
  }

  #pull(event: PointerEvent): void {
    const pulled = this.#pulledBy(event);
    this.slides.current?.style.setProperty('transform', `translateY(${pulled}px)`);
    this.hooks.onPull(pulled / innerHeight);
  }

  #onUp(event: PointerEvent): void {
    if (!this.#pointers.delete(event.pointerId)) return;
    this.slides.element.classList.remove('handling');
    if (this.#isPulling) this.#endPull(event);
    this.#noteTap(event);
  }

  #endPull(event: PointerEvent): void {
    const isFarEnough = event.type === 'pointerup' && this.#pulledBy(event) > Math.min(120, innerHeight / 5);
    this.#isPulling = false;
    if (isFarEnough) this.hooks.onDismiss();
    else this.hooks.onPull(0);
    // The picture goes back to its place.
    this.zoom.panBy(0, 0);
  }

  /** By hand, because touch screens do not all fire dblclick. */
  #noteTap(event: PointerEvent): void {
    const last = this.#lastTap;
    const isTap = this.#press !== undefined && distance(event, this.#press) < 10;
    const isSecond = isTap && last && distance(event, last) < 30 && event.timeStamp - last.timeStamp < 350;
    this.#lastTap = isTap && !isSecond ? event : undefined;
    if (isSecond) this.zoom.toggle(event);
  }
}
