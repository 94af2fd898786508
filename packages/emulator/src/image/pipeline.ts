import { notImplemented } from '../refusal.js';
import { evaluate } from '../transformation/expression.js';
import { componentsOf, lastParameter, type Component, type Step } from '../transformation/steps.js';
import type { Values } from '../transformation/values.js';
import { backgroundColor } from './background.js';
import { compose } from './compose.js';
import { applyEffect } from './effects.js';
import { applyLayer, PLACEMENT_FLAGS } from './layers.js';
import { applyOutline } from './outline.js';
import { Picture } from './picture.js';
import { assertImageWithin } from './pixel-caps.js';
import { toRaster, toSharp } from './raster.js';
import { applyResize } from './resize.js';
import { applyRotation } from './rotate.js';
import type { Output, Stage } from './stage.js';

const IMPLEMENTED_KEYS = 'a ar b bo c co dn dpr e f g h o pg q r w x y z'.split(' ');

const OUTPUT_FLAGS = new Map<string, Output>([
  ['progressive', { progressive: true }],
  ['progressive:semi', { progressive: true }],
  ['progressive:steep', { progressive: true }],
  ['progressive:none', { progressive: false }],
  ['lossy', { lossy: true }],
  ['preserve_transparency', { keepAlpha: true }],
  // An animation stays one wherever the format allows it.
  ['animated', {}],
  ['awebp', {}],
  // Derived images never carry metadata, which is all that these ask for.
  ['strip_profile', {}],
  ['force_strip', {}],
]);

/** Refuses, before any work is done, whatever the steps below would have to ignore. */
export function assertImplemented(steps: Step[]): void {
  for (const { params, flags } of componentsOf(steps)) {
    for (const [key, value] of Object.entries(params)) {
      const needsClientHints = (key === 'w' || key === 'dpr') && value.startsWith('auto');
      if (!IMPLEMENTED_KEYS.includes(key) || needsClientHints) throw notImplemented(`${key}_${value}`);
    }
    const unknown = flags.find((flag) => !OUTPUT_FLAGS.has(flag) && !['relative', ...PLACEMENT_FLAGS].includes(flag));
    if (unknown !== undefined) throw notImplemented(`fl_${unknown}`);
  }
}

function noteOutput(stage: Stage, values: Values): void {
  const { output } = stage.rendering;
  const { params, flags } = values.component;
  const key = ['f', 'q'].find((name) => values.has(name));
  if (key && stage.parent) throw notImplemented(`${key}_${params[key]} inside a layer`);
  output.format = values.text('f') ?? output.format;
  output.quality = values.text('q') ?? output.quality;
  for (const flag of flags) Object.assign(output, OUTPUT_FLAGS.get(flag));
}

async function applyAction(stage: Stage, component: Component): Promise<void> {
  for (const [name, expression] of component.variables) stage.assign(name, evaluate(expression, stage.scope));
  const values = stage.read(component);
  noteOutput(stage, values);
  // An automatic background is taken from the image before it is padded.
  const background = await backgroundColor(stage.picture, values);
  const opacity = values.number('o', 0, 100);

  await applyResize(stage, values);
  await applyEffect(stage, values);
  await applyOutline(stage, values);
  await applyRotation(stage, values);
  if (opacity !== undefined) {
    const faded = toSharp(await stage.picture.pixels()).linear([1, 1, 1, opacity / 100], [0, 0, 0, 0]);
    stage.picture = Picture.of(await toRaster(faded));
  }
  if (background) {
    const raster = await stage.picture.pixels();
    stage.picture = Picture.of(await compose(raster, background, [{ raster, x: 0, y: 0 }]));
  }
}

export async function runSteps(stage: Stage, steps: Step[]): Promise<void> {
  for (const step of steps) {
    const before = stage.picture;
    if (step.kind === 'action') await applyAction(stage, step);
    else if (step.kind === 'layer') await applyLayer(stage, step, runSteps);
    else {
      const branch = Number(evaluate(step.test, stage.scope)) ? step.whenTrue : step.whenFalse;
      const early = ['pg', 'dn'].find((key) => lastParameter(branch, key));
      if (early) throw notImplemented(`${early}_ in a condition`);
      await runSteps(stage, branch);
    }
    // An original above the cap can still be reduced.
    if (stage.picture !== before) assertImageWithin(stage.picture, stage.rendering.job.maxImagePixels);
  }
}
