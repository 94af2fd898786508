import type { RenderJob } from '../delivery/rendition.js';
import { Picture } from '../image/picture.js';
import { Stage, startRendering, type Rendering } from '../image/stage.js';
import type { Value } from '../transformation/expression.js';
import type { Clip } from './clip.js';
import { frameAt } from './frame.js';
import type { Target } from './target.js';
import type { Workshop } from './workshop.js';

/** What all the steps and layers of one video rendering share. */
export interface Production extends Rendering {
  workshop: Workshop;
  target: Target;
  /** How often an animated image repeats: `Infinity` for ever. */
  repeats: number;
}

export const startProduction = (job: RenderJob, workshop: Workshop, target: Target): Production => ({
  ...startRendering(job),
  workshop,
  target,
  repeats: 0,
});

/**
 * One video going through its steps: the base, or a layer. Its picture is a blank of the clip's size, against which
 * the image code measures and places text and image layers.
 */
export class Reel extends Stage {
  #clip: Clip;
  readonly #initialDuration: number;

  constructor(
    readonly production: Production,
    clip: Clip,
    parent?: Stage,
  ) {
    super(production, Picture.blank(clip), parent);
    this.#clip = clip;
    this.#initialDuration = clip.duration;
  }

  get clip(): Clip {
    return this.#clip;
  }

  set clip(clip: Clip) {
    this.#clip = clip;
    this.picture = Picture.blank(clip);
  }

  protected override facts(): Map<string, Value> {
    return super.facts().set('du', this.#clip.duration).set('idu', this.#initialDuration);
  }

  middleFrame(): Promise<Picture> {
    return frameAt(this.production.workshop, this.#clip, this.#clip.duration / 2);
  }
}
