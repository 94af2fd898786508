import { clamp } from '@cld-elements/core';
import { imgIn } from './flight.js';
import type { Slides } from '../slides.js';

const mostZoom = 6;
/** How far a double tap or the button zooms. */
const toggledZoom = 2.5;

export interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

/** How many times larger the picture is fetched. There are only two steps, since each costs a transformation. */
function detailFor(scale: number): number {
  if (scale > 3) return mostZoom;
  return scale > 1 ? 3 : 1;
}

/** Along one axis: keeps the picture's edges from coming inside the stage's, and centres it where it is smaller. */
function bounded(offset: number, room: number, shown: number, scale: number): number {
  const centred = (room - room * scale) / 2;
  const spare = Math.max(0, (shown * scale - room) / 2);
  return clamp(offset, centred - spare, centred + spare);
}

/** The scale and the position of the picture on the current slide. */
export class Zoom {
  scale = 1;

  #offset: Point = { x: 0, y: 0 };
  #slide?: HTMLElement;
  #naturalSize?: Size;

  constructor(private readonly slides: Slides) {}

  /** Starts afresh when another slide has become the current one. */
  follow(): void {
    if (this.#slide === this.slides.current) return;
    this.#place(1, { x: 0, y: 0 });
    this.#slide = this.slides.current;
    this.#naturalSize = undefined;
  }

  /** Zooms in on a point, or back out. */
  toggle(at?: Point): void {
    this.zoomBy(this.scale > 1 ? 0 : toggledZoom, at);
  }

  /** Zooms with a transition, about the centre or a point. */
  zoomBy(factor: number, at: Point = { x: innerWidth / 2, y: innerHeight / 2 }): void {
    this.slides.element.classList.remove('handling');
    this.zoomTo(this.scale * factor, at);
  }

  /** The point stays where it is. */
  zoomTo(wanted: number, { x, y }: Point): void {
    const scale = this.#pictureSize() ? clamp(wanted, 1, mostZoom) : 1;
    const factor = scale / this.scale;
    this.#place(scale, { x: x - (x - this.#offset.x) * factor, y: y - (y - this.#offset.y) * factor });
  }

  panBy(across: number, down: number): void {
    this.#place(this.scale, { x: this.#offset.x + across, y: this.#offset.y + down });
  }

  /** It is remembered, because an `<img>` reports none while a sharper one is on its way. */
  #pictureSize(): Size | undefined {
    const img = imgIn(this.#slide?.querySelector('.picture') ?? undefined);
    if (img) this.#naturalSize ??= { width: img.naturalWidth, height: img.naturalHeight };
    return this.#naturalSize;
  }

  #place(scale: number, wanted: Point): void {
    const { clientWidth, clientHeight } = this.slides.element;
    const size = this.#pictureSize();
    const fit = size ? Math.min(clientWidth / size.width, clientHeight / size.height) : 0;
    const x = bounded(wanted.x, clientWidth, (size?.width ?? 0) * fit, scale);
    const y = bounded(wanted.y, clientHeight, (size?.height ?? 0) * fit, scale);
    this.scale = scale;
    this.#offset = { x, y };
    if (!this.#slide) return;
    const { style } = this.#slide;
    style.setProperty('transform', scale > 1 ? `translate(${x}px, ${y}px) scale(${scale})` : '');
    style.setProperty('--_cursor', scale > 1 ? 'grab' : '');
    style.setProperty('--_detail', `${detailFor(scale)}`);
  }
}
