import { create, createIcon } from '../../base/create.js';
import type { Member } from './collection.js';
import { describe, imageOf } from './media.js';
import type { Scene } from './stage.js';

/** How far beyond the viewport tiles are kept, in pixels. */
const margin = 500;

/**
 * Square thumbnails, in a grid or in a strip, of which only those near the viewport exist. Two spacers stand for the
 * rest, and one coming into view is the sign to move on. That works in any scrolling container, with no listener on it.
 */
export class Tiles {
  readonly element: HTMLElement;
  columns = 1;

  readonly #list = create('div', { className: 'tiles' });
  readonly #spacers = [create('div'), create('div')] as const;
  readonly #made = new Map<number, [Member, HTMLButtonElement]>();
  #observers: (IntersectionObserver | ResizeObserver)[] = [];
  #scene?: Scene;
  #pitch = 1;

  constructor(
    private readonly isStrip: boolean,
    private readonly onPick: (index: number) => void,
    private readonly onEnd: () => void,
  ) {
    this.element = create('div', { part: isStrip ? 'strip' : 'grid' }, this.#spacers[0], this.#list, this.#spacers[1]);
  }

  show(scene: Scene): void {
    const moved = scene.index !== this.#scene?.index;
    this.#scene = scene;
    if (!this.#observers[0]) {
      const sides = this.isStrip ? '0px 200px' : '200px 0px';
      const options = { [('scrollMargin' in IntersectionObserver.prototype ? 'scroll' : 'root') + 'Margin']: sides };
      const render = (): void => {
        // A strip that was hidden could not be measured, nor scrolled to its current tile.
        const unmeasured = this.isStrip && this.#pitch === 1;
        this.#render();
        if (unmeasured) this.reveal();
      };
      this.#observers = [new IntersectionObserver(render, options), new ResizeObserver(render)];
      for (const spacer of this.#spacers) this.#observers[0]?.observe(spacer);
      // A spacer is as wide as a grid, but does not grow with the tiles that are made in answer. Nor does a border
      // box change with the scroll bar that they bring.
      this.#observers[1]?.observe(this.isStrip ? this.element : this.element.appendChild(create('div')), {
        box: 'border-box',
      });
    }
    this.#render();
    if (moved && this.isStrip) this.reveal();
  }

  /** Brings the current tile into view, and optionally gives it the focus. */
  reveal(focus = false): void {
    const { element } = this;
    const index = this.#scene?.index ?? 0;
    if (this.isStrip) {
      element.scrollLeft =
        ((index + 0.5) * this.#pitch - element.clientWidth / 2) * (element.matches(':dir(rtl)') ? -1 : 1);
    }
    this.#render(this.isStrip || this.#made.has(index) ? undefined : index);
    const tile = focus ? this.#made.get(index)?.[1] : undefined;
    tile?.focus({ preventScroll: true });
    tile?.scrollIntoView({ block: 'nearest' });
  }

  clear(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#list.replaceChildren();
    this.element.replaceChildren(this.#spacers[0], this.#list, this.#spacers[1]);
    this.#made.clear();
    this.#scene = undefined;
  }

  #render(around?: number): void {
    const { element, isStrip } = this;
    if (!this.#scene || !element.clientWidth) return;
    const { members, index, t } = this.#scene;
    const { gridTemplateColumns, gridAutoColumns, rowGap } = getComputedStyle(this.#list);
    const columns = (this.columns = isStrip ? 1 : gridTemplateColumns.split(' ').length);
    const pitch = (this.#pitch =
      parseFloat(isStrip ? gridAutoColumns : gridTemplateColumns) + (parseFloat(rowGap) || 0));
    const [start, extent] = isStrip
      ? [Math.abs(element.scrollLeft), element.clientWidth]
      : [-element.getBoundingClientRect().top, innerHeight];
    const from = around === undefined ? start : (around / columns) * pitch - extent / 2;
    const rows = Math.ceil(members.length / columns);
    const [first = 0, last = 0] = [from - margin, from + extent + margin + pitch].map((edge) =>
      Math.min(rows, Math.max(0, Math.floor(edge / pitch))),
    );
    const [low, high] = [first * columns, Math.min(members.length, last * columns)];
    const side = isStrip ? 'width' : 'height';
    this.#spacers[0].style[side] = `${first * pitch}px`;
    this.#spacers[1].style[side] = `${(rows - last) * pitch}px`;

    const hadFocus = this.#list.matches(':focus-within');
    for (const [at, [member, tile]] of this.#made) {
      if (at >= low && at < high && member === members[at]) continue;
      tile.remove();
      this.#made.delete(at);
    }
    const stop = index >= low && index < high ? index : low;
    // Backwards, so that a new tile goes in before its successor and none that stays is moved.
    for (let at = high - 1; at >= low; at--) {
      const member = members[at] as Member;
      const tile =
        this.#made.get(at)?.[1] ?? this.#list.insertBefore(this.#make(member, at), this.#made.get(at + 1)?.[1] ?? null);
      this.#made.set(at, [member, tile]);
      const { alt, caption } = describe(member);
      tile.ariaLabel = alt || caption || t('galleryItem', { number: at + 1 });
      tile.ariaCurrent = isStrip && at === index ? 'true' : null;
      tile.tabIndex = at === stop ? 0 : -1;
    }
    if (hadFocus && !this.#list.matches(':focus-within')) this.#made.get(stop)?.[1].focus({ preventScroll: true });
    if (last >= rows && from + extent + margin > (rows - 1) * pitch) this.onEnd();
  }

  #make(member: Member, at: number): HTMLButtonElement {
    const image = imageOf(member, { crop: 'fill', aspectRatio: 1, gravity: 'auto', alt: '', rootMargin: '200px' });
    const badge = describe(member).resourceType === 'video' ? [createIcon('M9 7v10l8-5z')] : [];
    return create('button', { part: 'thumbnail', value: `${at}`, onclick: () => this.onPick(at) }, image, ...badge);
  }
}
