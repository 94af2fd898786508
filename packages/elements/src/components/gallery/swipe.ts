import { isOnControl } from '../../base/tree.js';

/** A pointer must move this many pixels, and more across than down, before it drags. */
const slack = 8;

/** Has a row of slides follow a pointer, and steps when that has gone far enough. */
export class Swipe {
  #press?: PointerEvent;
  /** How far the slides have been dragged, once they are. */
  #distance?: number;

  constructor(
    private readonly row: HTMLElement,
    private readonly step: (by: number) => void,
  ) {
    row.addEventListener('dragstart', (event) => event.preventDefault());
    row.addEventListener('pointerdown', (event) => this.#onDown(event));
    row.addEventListener('pointermove', (event) => this.#onMove(event));
    row.addEventListener('pointerup', (event) => this.#onUp(event));
    row.addEventListener('pointercancel', () => this.cancel());
  }

  get isDragging(): boolean {
    return this.#distance !== undefined;
  }

  cancel(): void {
    this.#press = undefined;
    this.#distance = undefined;
    this.row.classList.remove('dragging');
    this.row.style.removeProperty('--_drag');
  }

  #onDown(event: PointerEvent): void {
    const counts = event.isPrimary && event.button === 0 && !isOnControl(event);
    this.#press = counts ? event : undefined;
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    const across = event.x - press.x;
    const down = event.y - press.y;
    if (!this.isDragging && Math.abs(across) < Math.max(slack, Math.abs(down))) return;
    this.#distance = across;
    this.row.setPointerCapture(event.pointerId);
    this.row.classList.add('sliding', 'dragging');
    this.row.style.setProperty('--_drag', `${across}px`);
  }

  #onUp(event: PointerEvent): void {
    const press = this.#press;
    const distance = this.#distance;
    this.cancel();
    if (!press || distance === undefined) return;
    // A quarter of the width will always do, and a quick flick needs less.
    const flick = Math.max(24, (event.timeStamp - press.timeStamp) / 4);
    if (Math.abs(distance) <= Math.min(this.row.clientWidth / 4, flick)) return;
    const goesOn = this.row.matches(':dir(rtl)') ? distance > 0 : distance < 0;
    this.step(goesOn ? 1 : -1);
  }
}
