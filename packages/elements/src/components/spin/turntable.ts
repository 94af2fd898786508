import type { ReactiveController, ReactiveElement } from 'lit';
import { prefersReducedMotion } from '../../base/preferences.js';

export interface TurntableHooks {
  /** Turns by a share of a whole turn. */
  turn(share: number): void;
  onTouch(): void;
}

/** A pointer must move this many pixels, and more across than down, before it drags. */
const slack = 4;
/** The speed falls to about a third in so many milliseconds. */
const friction = 350;
/** In turns a millisecond. */
const leastSpeed = 0.00003;
const mostSpeed = 0.004;

/** Turns a spin as it is dragged across, one turn for its width, and lets it run on after a throw. */
export class Turntable implements ReactiveController {
  #press?: PointerEvent;
  /** The moves of the last moments, once it is dragging. */
  #moves: PointerEvent[] = [];
  #width = 1;
  #frame = 0;

  constructor(
    host: ReactiveElement,
    private readonly hooks: TurntableHooks,
  ) {
    host.addController(this);
  }

  handle(event: PointerEvent): void {
    if (event.type === 'pointerdown') this.#onDown(event);
    else if (event.pointerId !== this.#press?.pointerId) return;
    else if (event.type === 'pointermove') this.#onMove(event, this.#press);
    else this.#onUp(event);
  }

  stop(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
  }

  hostDisconnected(): void {
    this.stop();
  }

  #onDown(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return;
    const surface = event.currentTarget as HTMLElement;
    this.stop();
    this.#press = event;
    this.#moves = [];
    this.#width = surface.clientWidth;
    surface.setPointerCapture(event.pointerId);
    this.hooks.onTouch();
  }

  #onMove(event: PointerEvent, press: PointerEvent): void {
    const last = this.#moves.at(-1);
    if (!last && Math.abs(event.x - press.x) < Math.max(slack, Math.abs(event.y - press.y))) return;
    this.hooks.turn((event.x - (last ?? press).x) / this.#width);
    this.#moves = [...this.#moves.filter(({ timeStamp }) => event.timeStamp - timeStamp < 100), event];
  }

  #onUp({ type, timeStamp, x }: PointerEvent): void {
    const from = this.#moves.find((move) => timeStamp - move.timeStamp < 150);
    this.#press = undefined;
    if (type !== 'pointerup' || !from || prefersReducedMotion()) return;
    const speed = (x - from.x) / this.#width / Math.max(1, timeStamp - from.timeStamp);
    this.#coast(Math.sign(speed) * Math.min(mostSpeed, Math.abs(speed)), performance.now());
  }

  #coast(speed: number, since: number): void {
    if (Math.abs(speed) < leastSpeed) return;
    this.#frame = requestAnimationFrame(() => {
      const now = performance.now();
      const slower = speed * Math.exp((since - now) / friction);
      this.hooks.turn((speed - slower) * friction);
      this.#coast(slower, now);
    });
  }
}
