import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import { substitute } from '../transformation/expression.js';
import { action, omit, type Component, type LayerStep, type Step } from '../transformation/steps.js';
import { BLACK, parseColor, TRANSPARENT } from './color.js';
import { compose, tiled, type Placed } from './compose.js';
import { anchored, needsModel, offsetOf, parseGravity } from './gravity.js';
import { chosenPage, openAsset } from './open-asset.js';
import { Picture } from './picture.js';
import { type Point, type Raster, type Size } from './raster.js';
import { Stage } from './stage.js';
import { drawText } from './text.js';

const POSITION = ['g', 'x', 'y'];
/** Where a layer is placed, these are about the whole result. */
const OUTPUT_KEYS = ['f', 'q'];
export const PLACEMENT_FLAGS = ['no_overflow', 'tiled'];
const BLENDS = ['multiply', 'screen', 'overlay'] as const;

type RunSteps = (stage: Stage, steps: Step[]) => Promise<void>;

/** Separates where a layer goes from what is done to it first. */
export function splitPlacement({ opening, closing }: LayerStep): {
  first: Component;
  last: Component[];
  placement: Component;
} {
  const placement: Component = { params: {}, flags: [], variables: [] };
  const take = (component: Component, positionKeys: string[]): Component => {
    const keys = isOneOf(BLENDS, component.params.e) ? [...positionKeys, 'e'] : positionKeys;
    for (const [key, value] of Object.entries(component.params)) if (keys.includes(key)) placement.params[key] = value;
    placement.flags.push(...component.flags.filter((flag) => PLACEMENT_FLAGS.includes(flag)));
    return omit(component, keys, PLACEMENT_FLAGS);
  };
  // Beside a crop, in a layer that is closed later, gravity steers that crop.
  const steersCrop = closing && /crop|fill|thumb|pad|auto/.test(opening.params.c ?? '');
  const position = steersCrop ? [] : POSITION;
  const first = take(opening, closing ? position : [...position, ...OUTPUT_KEYS]);
  return { first, last: closing ? [take(closing, [...POSITION, ...OUTPUT_KEYS])] : [], placement };
}

/** Makes the layer's image, and returns it with the steps that are still to be applied to it. */
async function openLayer(base: Stage, { source, steps }: LayerStep, first: Component): Promise<[Picture, Step[]]> {
  const { job } = base.rendering;
  if (source.kind === 'other') {
    const hint = /^text:[^$]+$/.test(source.syntax) ? ' (a stored text style, or a font without a size)' : '';
    throw notImplemented(`l_${source.syntax}${hint}`);
  }
  if (source.kind !== 'text') {
    const named =
      source.kind === 'asset' && source.publicId.startsWith('$')
        ? { ...source, publicId: substitute(source.publicId, base.scope).replaceAll(':', '/') }
        : source;
    const chain = [action(first), ...steps];
    const opened = await openAsset(job, await job.findLayer(named), chain);
    return [await opened.page(chosenPage(chain) ?? 0), chain];
  }

  const values = base.read(first);
  const colorName = values.text('co');
  const wraps = values.text('c') === 'fit' && values.has('w');
  const wrapWidth = wraps ? values.length('w', base.picture.width) : undefined;
  const text = Picture.of(await drawText(base, source, colorName ? await parseColor(colorName) : BLACK, wrapWidth));
  if (!wraps) return [text, [action(first), ...steps]];
  // Wrapped text keeps its font size: lines beyond the height are cut off.
  const height = Math.min(text.height, Math.ceil(values.length('h', base.picture.height) ?? Infinity));
  return [text.cropped({ x: 0, y: 0, width: text.width, height }), [action(omit(first, ['c', 'w', 'h'])), ...steps]];
}

export function cornerOf(base: Stage, placement: Component, layer: Size): Point {
  const values = base.read(placement);
  const gravity = parseGravity(values);
  const offset = offsetOf(values, base.picture);
  if (gravity.kind === 'auto') throw badRequest('Auto gravity cannot position an overlay');
  if (gravity.kind === 'point') return anchored({ width: 0, height: 0 }, layer, { x: 0.5, y: 0.5 }, offset);
  if (needsModel(gravity)) base.approximate();
  return anchored(base.picture, layer, gravity.kind === 'compass' ? gravity.anchor : { x: 0.5, y: 0.5 }, offset);
}

/** Builds a layer with `runSteps`, and returns it with the parameters that say where it goes. */
export async function drawLayer(
  base: Stage,
  step: LayerStep,
  runSteps: RunSteps,
): Promise<{ drawn: Raster; placement: Component }> {
  const { first, last, placement } = splitPlacement(step);
  // A variable that is set beside `l_` may be used in its text.
  await runSteps(base, [action({ params: {}, flags: [], variables: first.variables })]);
  const [picture, steps] = await openLayer(base, step, { ...first, variables: [] });
  const stage = new Stage(base.rendering, picture, base);
  await runSteps(stage, [...steps, ...last.map(action)]);
  return { drawn: await stage.picture.pixels(), placement };
}

/** Lays a layer over or under the stage's picture. */
export async function applyLayer(base: Stage, step: LayerStep, runSteps: RunSteps): Promise<void> {
  const { drawn, placement } = await drawLayer(base, step, runSteps);
  await runSteps(base, [action(omit(placement, [...POSITION, 'e'], PLACEMENT_FLAGS))]);
  const ground: Placed = { raster: await base.picture.pixels(), x: 0, y: 0 };
  const layer: Placed = placement.flags.includes('tiled')
    ? { raster: tiled(drawn, ground.raster), x: 0, y: 0 }
    : { raster: drawn, ...cornerOf(base, placement, drawn) };

  // The canvas grows to hold a layer that sticks out, unless told not to.
  const held = placement.flags.includes('no_overflow') ? [ground] : [ground, layer];
  const left = Math.min(...held.map(({ x }) => x));
  const top = Math.min(...held.map(({ y }) => y));
  const width = Math.max(...held.map(({ x, raster }) => x + raster.width)) - left;
  const height = Math.max(...held.map(({ y, raster }) => y + raster.height)) - top;
  const blend = BLENDS.find((name) => name === placement.params.e);
  const parts = (step.under ? [layer, { ...ground, blend }] : [ground, { ...layer, blend }]).map((part) => ({
    ...part,
    x: part.x - left,
    y: part.y - top,
  }));
  base.picture = Picture.of(await compose({ width, height }, TRANSPARENT, parts));
}
