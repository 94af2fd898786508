import { create } from '../../base/create.js';
import type { CldImage } from '../image/image.js';
import type { Translate } from '../../controllers/localizer.js';
import type { Member } from './collection.js';
import { describe, iconButton, imageOf, label, videoOf } from './media.js';
import type { galleryStrings } from './strings.js';

/** What a stage shows. */
export interface Scene {
  members: readonly Member[];
  index: number;
  /** The indexes before and after it, where there are any. */
  previous?: number;
  next?: number;
  complete: boolean;
  /** The user waits for this frame, so no neighbour is made in it. */
  hurried: boolean;
  t: Translate<typeof galleryStrings>;
}

/** The current item between its two neighbours, which are loaded and decoded at the size that they will show at. */
export class Stage {
  readonly slides = create('div', { className: 'slides' });
  readonly caption = create('p', { part: 'caption' });
  readonly tools = create('div', { className: 'tools' });
  readonly element: HTMLElement;
  /** The slide that shows. */
  current?: HTMLElement;

  readonly #counter = create('span', { part: 'counter', role: 'status' });
  readonly #previous = iconButton('previous', 'M15 5l-7 7 7 7', () => this.#step(-1));
  readonly #next = iconButton('next', 'M9 5l7 7-7 7', () => this.#step(1));
  readonly #made = new Map<number, [Member, HTMLElement]>();
  #scene?: Scene;
  #swipe?: PointerEvent;

  constructor(private readonly step: (by: number) => void) {
    const { slides } = this;
    this.element = create('div', { part: 'stage' }, slides, this.#counter, this.#previous, this.#next, this.tools);
    // The neighbours wait for the current item, so that they do not take its bandwidth.
    for (const type of ['cld-load', 'cld-error'])
      slides.addEventListener(type, () => this.#scene && this.show(this.#scene));
    slides.ondragstart = () => false;
    slides.onpointerdown = (event) => {
      const onControl = event
        .composedPath()
        .some((node) => node instanceof Element && node.matches('button, input, select'));
      this.#swipe = event.isPrimary && !event.button && !onControl ? event : undefined;
    };
    slides.onpointermove = (event) => {
      const start = this.#swipe;
      if (!start || event.pointerId !== start.pointerId) return;
      const [dx, dy] = [event.x - start.x, event.y - start.y];
      if (!slides.style.getPropertyValue('--_drag') && Math.abs(dx) < Math.max(8, Math.abs(dy))) return;
      slides.setPointerCapture(event.pointerId);
      slides.className = 'slides sliding dragging';
      slides.style.setProperty('--_drag', `${dx}px`);
    };
    slides.onpointerup = slides.onpointercancel = (event) => {
      const start = this.#swipe;
      const dx = parseFloat(slides.style.getPropertyValue('--_drag'));
      this.cancelSwipe();
      if (!start || event.type !== 'pointerup') return;
      // A long drag, or a short quick one.
      const decided =
        Math.abs(dx) > Math.min(slides.clientWidth / 4, Math.max(24, (event.timeStamp - start.timeStamp) / 4));
      if (decided) step(dx < 0 === slides.matches(':dir(ltr)') ? 1 : -1);
    };
  }

  cancelSwipe(): void {
    this.#swipe = undefined;
    this.slides.classList.remove('dragging');
    this.slides.style.removeProperty('--_drag');
  }

  /** The next change fades, where a swipe slides. */
  fade(): void {
    this.slides.className = 'slides';
  }

  #step(by: number): void {
    this.fade();
    this.step(by);
  }

  show(scene: Scene): void {
    const { members, index, previous, next, complete, hurried, t } = (this.#scene = scene);
    const shown = this.#made.get(index);
    const settled =
      !hurried && shown?.[0] === members[index] && /ready|failed/.test((shown?.[1].firstChild as CldImage)?.state);
    // Later entries win, so with two items in a loop the other one counts as next.
    const places = new Map([
      [previous, -1],
      [next, 1],
      [index, 0],
    ]);
    for (const [at, [member, slide]] of this.#made) {
      if (places.has(at) && member === members[at]) continue;
      slide.remove();
      this.#made.delete(at);
    }
    for (const [at, offset] of places) {
      const member = members[at ?? -1];
      if (at === undefined || member === undefined || (offset && !settled && !this.#made.has(at))) continue;
      const slide = this.#made.get(at)?.[1] ?? this.#make(member);
      this.#made.set(at, [member, slide]);
      slide.inert = !!offset;
      slide.style.setProperty('--_offset', `${offset}`);
      if (offset) (slide.firstChild as Partial<HTMLVideoElement>).pause?.();
      else this.current = slide;
    }

    const count = `${members.length}${complete ? '' : '+'}`;
    const counter = members.length ? t('galleryCounter', { number: index + 1, count }) : '';
    if (counter !== this.#counter.textContent) this.#counter.textContent = counter;
    this.caption.textContent = members[index] === undefined ? '' : (describe(members[index]).caption ?? '');
    label(this.#previous, t('galleryPrevious'));
    label(this.#next, t('galleryNext'));
    // Not `disabled`, which would drop the focus at either end.
    this.#previous.ariaDisabled = `${previous === undefined}`;
    this.#next.ariaDisabled = `${next === undefined}`;
  }

  /** Lets go of every slide, to be made again. */
  clear(): void {
    this.slides.replaceChildren();
    this.#made.clear();
    this.#scene = this.current = undefined;
  }

  #make(member: Member): HTMLElement {
    // Bounding the height too keeps an upright picture from coming as wide as the stage. Few shapes cost few credits.
    const shape = this.slides.clientWidth / this.slides.clientHeight;
    const aspectRatio = [2, 1.5, 1].find((ratio) => ratio <= shape + 0.02);
    const media =
      describe(member).resourceType === 'video'
        ? videoOf(member)
        : imageOf(member, { loading: 'eager', placeholder: 'none', crop: 'fit', aspectRatio });
    return this.slides.appendChild(create('div', { part: 'slide' }, media));
  }
}
