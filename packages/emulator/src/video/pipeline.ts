import { clamp } from '../image/raster.js';
import { notImplemented } from '../refusal.js';
import { evaluate } from '../transformation/expression.js';
import type { Component, Step } from '../transformation/steps.js';
import type { Values } from '../transformation/values.js';
import { atRate, retouch, trimmed } from './clip.js';
import { applyEffect } from './effects.js';
import { applyLayer } from './layers.js';
import { applyOutline } from './outline.js';
import type { Reel } from './reel.js';
import { applyResize } from './resize.js';
import { applyRotation } from './rotate.js';
import { spanOf, TIMING_KEYS } from './timing.js';

const IMPLEMENTED_KEYS = [...'a ac ar b bo c co dpr e fps g h o r w x y'.split(' '), ...TIMING_KEYS];

function assertImplemented({ params, flags }: Component, isLayer: boolean): void {
  for (const [key, value] of Object.entries(params)) {
    if (!IMPLEMENTED_KEYS.includes(key) || (key === 'o' && !isLayer)) {
      throw notImplemented(`${key}_${value} on a video`);
    }
  }
  const unknown = flags.find((flag) => flag !== 'relative');
  if (unknown !== undefined) throw notImplemented(`fl_${unknown} on a video`);
}

/** `fps_25`, or the bounds `fps_24-30` and `fps_24-`. */
function frameRate(values: Values, current: number): number {
  const [least = '', most = least, extra] = values.text('fps')?.split('-') ?? [];
  const min = values.numberIn('fps', least, 0.1, 120);
  const max = values.numberIn('fps', most || '120', 0.1, 120);
  if (extra !== undefined || min > max) throw values.invalid('fps');
  return clamp(current, min, max);
}

async function applyAction(reel: Reel, component: Component): Promise<void> {
  assertImplemented(component, reel.parent !== undefined);
  reel.assign(component.variables);
  const values = reel.read(component);
  if (values.has(...TIMING_KEYS)) reel.clip = trimmed(reel.clip, spanOf(values, reel.clip.duration));
  if (values.has('fps')) reel.clip = atRate(reel.clip, frameRate(values, reel.clip.fps));
  if (values.text('ac') === 'none') reel.clip = { ...reel.clip, audio: undefined };
  await applyResize(reel, values);
  await applyEffect(reel, values);
  await applyOutline(reel, values);
  await applyRotation(reel, values);
  const opacity = values.number('o', 0, 100);
  if (opacity !== undefined) reel.clip = retouch(reel.clip, `format=rgba,colorchannelmixer=aa=${opacity / 100}`);
}

export async function runSteps(reel: Reel, steps: Step[]): Promise<void> {
  for (const step of steps) {
    if (step.kind === 'action') await applyAction(reel, step);
    else if (step.kind === 'layer') await applyLayer(reel, step, runSteps);
    else await runSteps(reel, Number(evaluate(step.test, reel.scope)) ? step.whenTrue : step.whenFalse);
  }
}
