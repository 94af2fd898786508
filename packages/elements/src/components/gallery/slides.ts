import { slideShapes } from '@cld-elements/core';
import type { CldImage } from '../image/image.js';
import type { CldVideo } from '../video/video.js';
import type { Member } from './collection.js';
import { imageOf, isSameMember, lateMediaOf, snapshotOf } from './media.js';
import type { Scene } from './scene.js';

/** A player has its members only once its code has loaded. */
export type SlideMedia = HTMLElement & Partial<Pick<CldImage, 'state'> & Pick<CldVideo, PlayerMember>>;

type PlayerMember = 'paused' | 'pause' | 'currentTime' | 'fastSeek';

export interface Slide {
  member: Member;
  steps: Scene['steps'];
  element: HTMLElement;
  media: SlideMedia;
}

/** Each index's place: -1 before the current one, 0 or 1. With two items in a loop, the other one counts as next. */
function placesOf({ previous, next, index }: Scene): Map<number, number> {
  const places = new Map<number, number>();
  if (previous !== undefined) places.set(previous, -1);
  if (next !== undefined) places.set(next, 1);
  return places.set(index, 0);
}

/**
 * The current item between its two neighbours, which are loaded and decoded at the size that they will show at. Slides
 * are kept by hand, since one that was moved in the DOM would lose its transition.
 */
export class Slides {
  readonly element = document.createElement('div');

  /** Asked when a slide's item has been replaced. With `true`, it has taken the slide over. */
  keepsReplaced?: (slide: Slide) => boolean;

  readonly #made = new Map<number, Slide>();
  #scene?: Scene;

  constructor(
    readonly step: (by: number) => void,
    private readonly pictureOf = imageOf,
  ) {
    this.element.className = 'slides';
    // The neighbours wait for the current item, so that they do not take its bandwidth.
    for (const type of ['cld-load', 'cld-error']) this.element.addEventListener(type, () => this.show(this.#scene));
  }

  /** The slide that shows. */
  get current(): HTMLElement | undefined {
    return this.#current?.element;
  }

  /** The picture or the player on it. */
  get media(): SlideMedia | undefined {
    return this.#current?.media;
  }

  get #current(): Slide | undefined {
    return this.#scene && this.#made.get(this.#scene.index);
  }

  /** The next change fades, where a swipe slides. */
  fade(): void {
    this.element.className = 'slides';
  }

  fadeBy(by: number): void {
    this.fade();
    this.step(by);
  }

  /** With no scene, it shows nothing. */
  show(scene: Scene | undefined): void {
    if (!scene) return this.clear();
    this.#scene = scene;
    const places = placesOf(scene);
    for (const [index, slide] of this.#made) {
      const isSame = slide.steps === scene.steps && isSameMember(slide.member, scene.members[index]);
      if (places.has(index) && isSame) continue;
      this.#made.delete(index);
      if (isSame || !this.keepsReplaced?.(slide)) slide.element.remove();
    }
    const state = this.media?.state;
    const hasTimeForNeighbours = !scene.isHurried && (state === 'ready' || state === 'failed');
    for (const [index, place] of places) {
      const member = scene.members[index];
      const isWanted = member !== undefined && (place === 0 || hasTimeForNeighbours);
      if (isWanted && !this.#made.has(index)) this.#made.set(index, this.#make(member, scene));
      this.#place(index, place);
    }
  }

  /** Lets go of every slide, to be made again. */
  clear(): void {
    this.element.replaceChildren();
    this.#made.clear();
    this.#scene = undefined;
  }

  #place(index: number, place: number): void {
    const slide = this.#made.get(index);
    if (!slide) return;
    slide.element.inert = place !== 0;
    slide.element.style.setProperty('--_offset', `${place}`);
    if (place !== 0) slide.media.pause?.();
  }

  #make(member: Member, { steps }: Scene): Slide {
    // Bounding the height too keeps an upright picture from coming as wide as the stage.
    const ownShape = this.element.clientWidth / this.element.clientHeight;
    const aspectRatio = slideShapes.find((shape) => shape <= ownShape + 0.02);
    const media =
      lateMediaOf(member, steps) ??
      this.pictureOf(member, { loading: 'eager', placeholder: 'none', crop: 'fit', aspectRatio }, steps);
    const element = document.createElement('div');
    element.part = 'slide';
    element.append(media);
    this.element.append(element);
    return { member: snapshotOf(member), steps, element, media };
  }
}
