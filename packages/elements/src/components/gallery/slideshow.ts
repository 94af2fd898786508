import type { CldImage } from '../image/image.js';
import { iconButton, label } from './media.js';
import type { Scene, Stage } from './stage.js';

/** Moves a stage on by itself, with a button that pauses. */
export class Slideshow {
  readonly #button = iconButton('slideshow', '', () => {
    this.#paused = !this.#paused;
    this.refresh();
  });
  #paused = matchMedia('(prefers-reduced-motion)').matches;
  /** Which item is being waited on, and for how long. Any other update leaves the timer alone. */
  #wait = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly stage: Stage,
    private readonly step: (by: number) => void,
    private readonly refresh: () => void,
  ) {
    stage.tools.prepend(this.#button);
  }

  update({ t, index, next }: Scene, seconds: number, runs: boolean): void {
    const paused = this.#paused;
    this.#button.hidden = !(seconds > 0);
    this.#button.querySelector('path')?.setAttribute('d', paused ? 'M8 5v14l11-7z' : 'M9 6v12m6-12v12');
    label(this.#button, t(paused ? 'galleryPlay' : 'galleryPause'));
    const wait = !runs || paused || !(seconds > 0) || next === undefined ? '' : `${index} ${seconds}`;
    if (wait === this.#wait) return;
    this.#wait = wait;
    clearTimeout(this.#timer);
    if (!wait) return;
    this.#timer = setTimeout(
      () => {
        this.#wait = '';
        // It waits for a picture that is still loading, a video that is playing, and someone who is not looking.
        const media = this.stage.current?.firstChild as Partial<CldImage & { paused: boolean }> | undefined;
        if (document.hidden || media?.state === 'loading' || media?.paused === false) return this.refresh();
        this.stage.fade();
        this.step(1);
      },
      Math.min(seconds, 86_400) * 1000,
    );
  }
}
