import { notImplemented } from '../refusal.js';
import { evaluate } from '../transformation/expression.js';
import { componentsOf, lastParameter, type Component, type Step } from '../transformation/steps.js';
import type { Values } from '../transformation/values.js';
import { backgroundColor } from './background.js';
import { compose } from './compose.js';
import { applyEffect } from './effects.js';
import { applyLayer, PLACEMENT_FLAGS } from './layers.js';
import { marksRegion } from './obscure.js';
import { applyOutline } from './outline.js';
import { Picture } from './picture.js';
import { assertImageWithin } from './pixel-caps.js';
import { toRaster, toSharp } from './raster.js';
import { applyResize } from './resize.js';
import { applyRotation } from './rotate.js';
import type { Output, Stage } from './stage.js';

const IMPLEMENTED_KEYS = 'a ar b bo c co cs dl dn dpr e f g h o pg q r w x y z'.split(' ');

/** Derived images are always sRGB. Only `cs_tinysrgb` asks for a profile that says so. */
const SRGB_SPACES = new Set(['srgb', 'no_cmyk', 'tinysrgb']);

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
      if (!IMPLEMENTED_KEYS.includes(key) || (key === 'cs' && !SRGB_SPACES.has(value))) {
        throw notImplemented(`${key}_${value}`);
      }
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
  if (params.cs === 'tinysrgb') output.embedsProfile = true;
  for (const flag of flags) Object.assign(output, OUTPUT_FLAGS.get(flag));
}

/** `e_loop` and `dl_` set the pace of an animation. */
function noteTiming({ rendering: { output }, parent }: Stage, values: Values): void {
  const [name, count, extra] = values.text('e')?.split(':') ?? [];
  if (name !== 'loop' && !values.has('dl')) return;
  if (parent) throw notImplemented('e_loop or dl_ inside an image layer');
  output.delay = values.number('dl', 0, 65_535) ?? output.delay;
  if (name !== 'loop') return;
  if (extra !== undefined) throw values.invalid('e');
  // The URL counts repeats and the encoder plays, where 0 means for ever.
  output.loop = count === undefined ? 0 : Math.floor(values.numberIn('e', count, 0, 65_534)) + 1;
}

async function applyAction(stage: Stage, component: Component): Promise<void> {
  stage.assign(component.variables);
  const values = stage.read(component);
  noteOutput(stage, values);
  noteTiming(stage, values);
  // An automatic background is taken from the image before it is padded.
  const background = await backgroundColor(stage.picture, values);
  const opacity = values.number('o', 0, 100);

  if (!marksRegion(values)) await applyResize(stage, values);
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
