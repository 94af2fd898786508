import type { Stage } from './stage.js';

const mostZoom = 6;

type Point = { x: number; y: number };

/** Pinch, wheel and double-click zoom on a stage's current picture, dragging to pan, and a swipe down to dismiss. */
export class Zoom {
  scale = 1;

  #x = 0;
  #y = 0;
  #slide?: HTMLElement;
  #size?: { naturalWidth: number; naturalHeight: number };
  readonly #pointers = new Map<number, Point>();
  #press?: PointerEvent;
  #lastTap?: PointerEvent;
  #dismissing = false;

  constructor(
    private readonly stage: Stage,
    /** Gets how far a swipe down has come, from 0; or `true` when it is complete. */
    private readonly onDismiss: (progress: number | true) => void,
  ) {
    // Capturing above the slides decides whether the stage's own swipe hears of a move.
    const { element, slides } = stage;
    element.addEventListener('pointerdown', (event) => this.#onDown(event), true);
    element.addEventListener('pointermove', (event) => this.#onMove(event), true);
    for (const type of ['pointerup', 'pointercancel'] as const)
      element.addEventListener(type, (event) => this.#onUp(event), true);
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      slides.classList.add('handling');
      // A trackpad's pinch comes as small steps with ctrlKey, and Firefox may count in lines.
      this.#zoomTo(this.scale * 2 ** (-event.deltaY * (event.deltaMode ? 0.1 : event.ctrlKey ? 0.02 : 0.003)), event);
    };
    element.addEventListener('wheel', onWheel, { passive: false });
  }

  /** Starts afresh when the stage has moved to another slide. */
  follow(): void {
    if (this.#slide === this.stage.current) return;
    this.#place(1, 0, 0);
    [this.#slide, this.#size] = [this.stage.current, undefined];
  }

  /** Zooms in on a point, or back out. */
  toggle(at?: Point): void {
    this.zoomBy(this.scale > 1 ? 0 : 2.5, at);
  }

  zoomBy(factor: number, at = { x: innerWidth / 2, y: innerHeight / 2 }): void {
    this.stage.slides.classList.remove('handling');
    this.#zoomTo(this.scale * factor, at);
  }

  panBy(dx: number, dy: number): void {
    this.#place(this.scale, this.#x + dx, this.#y + dy);
  }

  /** The picture's size. It is remembered, because an `<img>` reports none while a sharper one is on its way. */
  get #picture(): { naturalWidth: number; naturalHeight: number } | undefined {
    const { naturalWidth, naturalHeight = 0 } =
      this.#slide?.querySelector('cld-image')?.shadowRoot?.querySelector('img') ?? {};
    return (this.#size ??= naturalWidth ? { naturalWidth, naturalHeight } : undefined);
  }

  #zoomTo(wanted: number, { x, y }: Point): void {
    const scale = this.#picture ? Math.min(mostZoom, Math.max(1, wanted)) : 1;
    const factor = scale / this.scale;
    this.#place(scale, x - (x - this.#x) * factor, y - (y - this.#y) * factor);
  }

  /** Keeps the picture's edges from coming inside the stage's, and centres it where it is smaller. */
  #place(scale: number, x: number, y: number): void {
    const { clientWidth: width, clientHeight: height } = this.stage.slides;
    const { naturalWidth, naturalHeight } = this.#picture ?? {};
    const fit = Math.min(width / (naturalWidth || width), height / (naturalHeight || height));
    const bound = (offset: number, room: number, natural = 0): number => {
      const [centred, spare] = [(room - room * scale) / 2, Math.max(0, (natural * fit * scale - room) / 2)];
      return Math.min(centred + spare, Math.max(centred - spare, offset));
    };
    [this.scale, this.#x, this.#y] = [scale, bound(x, width, naturalWidth), bound(y, height, naturalHeight)];
    const style = this.#slide?.style;
    style?.setProperty('transform', scale > 1 ? `translate(${this.#x}px, ${this.#y}px) scale(${scale})` : '');
    style?.setProperty('--_cursor', scale > 1 ? 'grab' : '');
    // Two steps only, since each costs a transformation.
    style?.setProperty('--_detail', `${scale > 3 ? 6 : scale > 1 ? 3 : 1}`);
  }

  #onDown(event: PointerEvent): void {
    const onControl = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('button, input, select'));
    if (onControl || event.button) return;
    if (event.isPrimary) this.#pointers.clear();
    this.#pointers.set(event.pointerId, event);
    this.#press = event.isPrimary ? event : undefined;
    if (this.scale === 1 && event.isPrimary) return;
    event.stopPropagation();
    this.stage.cancelSwipe();
    this.stage.slides.setPointerCapture(event.pointerId);
  }

  #onMove(event: PointerEvent): void {
    const before = this.#pointers.get(event.pointerId);
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    const { slides } = this.stage;
    if (!before) return;
    this.#pointers.set(event.pointerId, event);
    const [dx, dy] = [event.x - (this.#press?.x ?? 0), event.y - (this.#press?.y ?? 0)];
    this.#dismissing ||=
      !!this.#press && this.scale === 1 && dy > Math.max(12, Math.abs(dx)) && !slides.matches('.dragging');
    if (!other && this.scale === 1 && !this.#dismissing) return;

    slides.classList.add('handling');
    this.stage.cancelSwipe();
    if (this.#dismissing && !other) {
      this.#slide?.style.setProperty('transform', `translateY(${Math.max(0, dy)}px)`);
      return this.onDismiss(Math.max(0, dy) / innerHeight);
    }
    const apart = ({ x, y }: Point): number => Math.hypot(x - (other?.x ?? 0), y - (other?.y ?? 0)) || 1;
    // Scaling about the finger that rests keeps the picture under both.
    if (other) this.#zoomTo((this.scale * apart(event)) / apart(before), other);
    else this.panBy(event.x - before.x, event.y - before.y);
  }

  #onUp(event: PointerEvent): void {
    const [press, lastTap, dismissing] = [this.#press, this.#lastTap, this.#dismissing];
    if (!this.#pointers.delete(event.pointerId)) return;
    const isNear = (other?: Point, reach = 10): boolean =>
      !!other && Math.hypot(event.x - other.x, event.y - other.y) < reach;
    this.#dismissing = false;
    this.stage.slides.classList.remove('handling');
    if (dismissing) {
      const far = event.type === 'pointerup' && press && event.y - press.y > Math.min(120, innerHeight / 5);
      this.onDismiss(far ? true : 0);
      this.panBy(0, 0);
    }
    // By hand, because touch screens do not all fire dblclick.
    const isDouble = isNear(press) && isNear(lastTap, 30) && event.timeStamp - (lastTap?.timeStamp ?? 0) < 350;
    this.#lastTap = isNear(press) && !isDouble ? event : undefined;
    if (isDouble) this.toggle(event);
  }
}
