import { defaultWidths, widthFor, type Line } from '@cld-elements/core';
import { create } from '../../base/create.js';
import type { Settings } from '../../base/page.js';
import { Scenery } from './scenery.js';

/** Keeps the sceneries of the lines around the reader ready, and cross-fades between them. */
export class Backstage {
  readonly element = create('div', { className: 'backstage' });

  #sceneries = new Map<string, Scenery>();
  #shown?: Scenery;

  /** Returns the first frame's scenery. The others are preloaded once that has loaded, and any further are let go. */
  prepare(frames: Line[], width: number, settings: Settings): Scenery {
    const widths = [width, width / 4].map((each) => widthFor(each, defaultWidths));
    const kept = new Map<string, Scenery>();
    let first: Scenery | undefined;
    for (const frame of frames) {
      const key = JSON.stringify([frame.background, frame.characters, frame.transformation, widths, settings]);
      const known = kept.get(key) ?? this.#sceneries.get(key);
      if (!known && first && !first.isLoaded) continue;
      const scenery = known ?? new Scenery(frame, width, settings);
      kept.set(key, scenery);
      first ??= scenery;
    }
    for (const [key, scenery] of this.#sceneries) if (!kept.has(key)) scenery.cancel();
    this.#sceneries = kept;
    return first as Scenery;
  }

  /** Returns whether that was a change. The new scenery is whole beneath the old one, which fades. */
  show(scenery: Scenery): boolean {
    const old = this.#shown?.element;
    if (scenery === this.#shown) return false;
    this.#shown = scenery;
    for (const animation of scenery.element.getAnimations()) animation.cancel();
    this.element.prepend(scenery.element);
    const duration = matchMedia('(prefers-reduced-motion)').matches ? 0 : 400;
    old?.animate({ opacity: 0 }, { duration, fill: 'forwards' }).finished.then(() => old.remove(), Boolean);
    return true;
  }

  /** Stops what is still loading. */
  cancel(): void {
    for (const [key, scenery] of this.#sceneries) {
      if (scenery.isLoaded) continue;
      scenery.cancel();
      this.#sceneries.delete(key);
    }
  }
}
