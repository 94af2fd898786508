import { css } from '@lit/reactive-element';
import { addStyles } from '../../base/add-styles.js';
import { shortcutKey } from '../../base/keys.js';
import { isOnControl } from '../../base/tree.js';
import type { CldGallery } from './gallery.js';
import type { Slides } from './slides.js';

/** The picture is laid out larger, so it measures a larger box and fetches more pixels by itself. */
const magnifierStyles = css`
  .magnified:not([inert]) > .picture {
    --_zoom: var(--cld-gallery-zoom, 2.5);
    position: absolute;
    left: 0;
    width: calc(var(--_zoom) * 100%);
    max-width: none;
    height: calc(var(--_zoom) * 100%);
    translate: calc(var(--_x) * (1 - var(--_zoom))) calc(var(--_y) * (1 - var(--_zoom)));
    cursor: zoom-in;
  }
`;

/** A pointer that has moved further has swiped. */
const slack = 8;

/** Magnifies the viewer's picture about the mouse. A click, a tap and Enter open the lightbox. */
export class HoverZoom {
  #magnified?: HTMLElement;
  #press?: PointerEvent;

  constructor(
    private readonly gallery: CldGallery,
    private readonly slides: Slides,
  ) {
    const { element } = slides;
    addStyles(gallery, magnifierStyles);
    element.addEventListener('pointermove', (event) => this.#onMove(event));
    element.addEventListener('pointerleave', () => this.#magnify(undefined));
    element.addEventListener('pointerdown', (event) => {
      this.#press = event;
    });
    element.addEventListener('click', (event) => this.#onClick(event));
    gallery.addEventListener('cld-change', () => this.#magnify(undefined));
    gallery.addEventListener('keydown', (event) => this.#onKey(event));
  }

  get #isOn(): boolean {
    return this.gallery.zoom === 'hover' && this.slides.media?.className === 'picture';
  }

  #magnify(slide: HTMLElement | undefined): void {
    if (slide === this.#magnified) return;
    this.#magnified?.classList.remove('magnified');
    slide?.classList.add('magnified');
    this.#magnified = slide;
  }

  #onMove({ pointerType, buttons, x, y }: PointerEvent): void {
    const isHover = pointerType !== 'touch' && buttons === 0;
    const slide = isHover && this.#isOn && this.slides.media?.state === 'ready' ? this.slides.current : undefined;
    this.#magnify(slide);
    const { left, top } = this.slides.element.getBoundingClientRect();
    slide?.style.setProperty('--_x', `${x - left}px`);
    slide?.style.setProperty('--_y', `${y - top}px`);
  }

  #onClick(event: MouseEvent): void {
    const { x, y } = event;
    const press = this.#press ?? { x, y };
    if (this.#isOn && !isOnControl(event) && Math.hypot(x - press.x, y - press.y) < slack) this.#open();
  }

  #onKey(event: KeyboardEvent): void {
    const isOnStage = event.composedPath()[0] === this.slides.element.parentNode;
    if (!isOnStage || !this.#isOn || shortcutKey(event) !== 'Enter') return;
    event.preventDefault();
    this.#open();
  }

  #open(): void {
    this.#magnify(undefined);
    void this.gallery.openLightbox();
  }
}

export const newHoverZoom = (gallery: CldGallery, slides: Slides): HoverZoom => new HoverZoom(gallery, slides);
