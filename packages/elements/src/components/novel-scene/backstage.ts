import type { ReactiveElement } from 'lit';
import { ladder, widthFor, type Line, type Widths } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import { deliverySettings } from '../../controllers/settings.js';
import { characterShare, Scenery } from './scenery.js';

const fadeDuration = 400;

function rungFor(width: number, widths?: Widths | null): number {
  try {
    return widthFor(width, ladder(widths));
  } catch {
    // Each picture reports a ladder that cannot be read, and the story goes on without it.
    return 0;
  }
}

/** Keeps the sceneries of the lines around the reader ready, and cross-fades between them. */
export class Backstage {
  readonly element = document.createElement('div');

  #sceneries = new Map<string, Scenery>();
  #awaited?: Scenery;
  #shown?: Scenery;

  constructor(
    private readonly scene: ReactiveElement,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.element.className = 'backstage';
  }

  /** Shows and returns the first frame's scenery. While that is loading it gives nothing, and then updates the scene. */
  show(frames: Line[], width: number): Scenery | undefined {
    const scenery = this.#prepare(frames, width);
    if (scenery.isLoaded) {
      if (scenery !== this.#shown) this.#reveal(scenery);
      return scenery;
    }
    if (scenery !== this.#awaited) void scenery.loaded.then(() => this.scene.requestUpdate());
    this.#awaited = scenery;
    return undefined;
  }

  /** Stops what is still loading. */
  cancel(): void {
    for (const [key, scenery] of this.#sceneries) {
      if (scenery.isLoaded) continue;
      scenery.cancel();
      this.#sceneries.delete(key);
    }
  }

  /** Has the sceneries that lack a picture load again. */
  forgetFailures(): void {
    for (const [key, { failures }] of this.#sceneries) {
      if (failures.length > 0) this.#sceneries.delete(key);
    }
  }

  /** Returns the first frame's scenery. The others are preloaded once that has loaded, and any further are let go. */
  #prepare(frames: Line[], width: number): Scenery {
    const settings = deliverySettings(this.scene);
    const widths = [width, width * characterShare].map((each) => rungFor(each, settings.imageWidths));
    const kept = new Map<string, Scenery>();
    let first: Scenery | undefined;
    for (const frame of frames) {
      const key = JSON.stringify([frame.background, frame.characters, frame.transformation, widths, settings]);
      const known = kept.get(key) ?? this.#sceneries.get(key);
      if (!known && first && !first.isLoaded) continue;
      const scenery = known ?? new Scenery(this.scene, frame, width);
      kept.set(key, scenery);
      first ??= scenery;
    }
    for (const [key, scenery] of this.#sceneries) {
      if (!kept.has(key)) scenery.cancel();
    }
    this.#sceneries = kept;
    return first as Scenery;
  }

  /** The new scenery is whole beneath the old one, which fades. */
  #reveal(scenery: Scenery): void {
    const old = this.#shown?.element;
    this.#shown = scenery;
    // It may itself be fading, when the reader has turned back.
    for (const animation of scenery.element.getAnimations()) animation.cancel();
    this.element.prepend(scenery.element);
    // They are reported after the scene's own `cld-load`.
    for (const error of scenery.failures) queueMicrotask(() => this.onFailure(error));
    if (!old) return;
    const fade = old.animate({ opacity: 0 }, { duration: prefersReducedMotion() ? 0 : fadeDuration, fill: 'forwards' });
    fade.addEventListener('finish', () => old.remove());
  }
}
