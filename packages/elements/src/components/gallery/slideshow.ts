import type { ReactiveControllerHost } from 'lit';
import { clamp } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import type { Scene } from './scene.js';
import type { Slides } from './slides.js';
import type { Tool } from './stage.js';

/** A longer timer would overflow, and fire at once. */
const longestWait = 86_400;

/** Moves slides on by itself, with a button that pauses. */
export class Slideshow {
  #isPaused = prefersReducedMotion();
  /** Which item is being waited on, and for how long. Any other update leaves the timer alone. */
  #wait = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly gallery: ReactiveControllerHost & { slideshow?: number | null },
    private readonly slides: Slides,
  ) {}

  get #seconds(): number {
    return clamp(Number(this.gallery.slideshow) || 0, 0, longestWait);
  }

  /** The button that pauses and resumes. */
  tool({ t }: Scene): Tool | undefined {
    if (this.#seconds === 0) return undefined;
    const label = t(this.#isPaused ? 'galleryPlay' : 'galleryPause');
    const path = this.#isPaused ? 'M8 5v14l11-7z' : 'M9 6v12m6-12v12';
    return { name: 'slideshow', label, path, onClick: () => this.#toggle() };
  }

  /** Waits on the scene's item. With no scene, it stands still. */
  schedule(scene: Scene | undefined): void {
    const runs = scene?.next !== undefined && !this.#isPaused && this.#seconds > 0;
    const wait = runs ? `${scene.index} ${this.#seconds}` : '';
    if (wait === this.#wait) return;
    this.#wait = wait;
    clearTimeout(this.#timer);
    if (runs) this.#timer = setTimeout(() => this.#moveOn(), this.#seconds * 1000);
  }

  #toggle(): void {
    this.#isPaused = !this.#isPaused;
    this.gallery.requestUpdate();
  }

  /** It waits again for a picture that is still loading, a video that is playing, and someone who is not looking. */
  #moveOn(): void {
    const { media } = this.slides;
    this.#wait = '';
    if (document.hidden || media?.state === 'loading' || media?.paused === false) this.gallery.requestUpdate();
    else this.slides.fadeBy(1);
  }
}

export const newSlideshow = (...parts: ConstructorParameters<typeof Slideshow>): Slideshow => new Slideshow(...parts);
