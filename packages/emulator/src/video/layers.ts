import { tiled } from '../image/compose.js';
import { cornerOf, drawLayer, splitPlacement } from '../image/layers.js';
import { assertImplemented, runSteps as runImageSteps } from '../image/pipeline.js';
import type { Point } from '../image/raster.js';
import { notImplemented } from '../refusal.js';
import { action, omit, type Component, type LayerStep, type Step } from '../transformation/steps.js';
import { openClip, soundOf, withVideo, type Clip } from './clip.js';
import { filtered, seconds, timed, type Span } from './graph.js';
import { Reel } from './reel.js';
import { isSpliceFlag, spliced } from './splice.js';
import { cueLayers, isSubtitles } from './subtitles.js';
import { spanOf, TIMING_KEYS } from './timing.js';

type RunSteps = (reel: Reel, steps: Step[]) => Promise<void>;

export const isVideoLayer = ({ source }: LayerStep): boolean =>
  source.kind === 'asset' && source.resourceType === 'video';

/** Separates when a layer shows from the rest of it. Beside `l_video:` in a layer that is closed later, times trim. */
function splitTiming(step: LayerStep, splices: boolean): { layer: LayerStep; timing: Component } {
  const timing: Component = { params: {}, flags: [], variables: [] };
  const take = (component: Component, keys: string[]): Component => {
    for (const [key, value] of Object.entries(component.params)) if (keys.includes(key)) timing.params[key] = value;
    return omit(component, keys, component.flags.filter(isSpliceFlag));
  };
  const timesTrim = isVideoLayer(step) && (step.closing || splices);
  const opening = take(step.opening, timesTrim ? [] : TIMING_KEYS);
  return { layer: { ...step, opening, closing: step.closing && take(step.closing, TIMING_KEYS) }, timing };
}

function overlayFilter({ x, y }: Point, { start, duration }: Span): string {
  return `overlay=${x}:${y}:enable='gte(t,${seconds(start)})*lt(t,${seconds(start + duration)})'`;
}

function assertPlain({ params }: Component): void {
  if (params.e) throw notImplemented(`e_${params.e} on a video`);
}

async function withStill(base: Reel, layer: LayerStep, span: Span): Promise<Clip> {
  assertImplemented([layer]);
  const { drawn, placement } = await drawLayer(base, layer, runImageSteps);
  assertPlain(placement);
  const tiles = placement.flags.includes('tiled');
  const still = await base.production.workshop.still(tiles ? tiled(drawn, base.clip) : drawn);
  const corner = tiles ? { x: 0, y: 0 } : cornerOf(base, placement, drawn);
  return withVideo(base.clip, timed(base.clip.video, overlayFilter(corner, span), still));
}

function withClip(base: Clip, layer: Clip, corner: Point, span: Span): Clip {
  const delayed = filtered(
    [layer.video],
    `trim=duration=${seconds(span.duration)},setpts=PTS+${seconds(span.start)}/TB`,
  );
  const video = filtered([base.video, delayed], `${overlayFilter(corner, span)}:eof_action=pass`);
  if (!layer.audio) return withVideo(base, video);
  const delay = Math.max(1, Math.round(span.start * 1000));
  const sound = filtered([layer.audio], `atrim=duration=${seconds(span.duration)},adelay=${delay}|${delay},apad`);
  // The mixer halves each of its two inputs.
  return withVideo(base, video, { audio: filtered([soundOf(base), sound], 'amix=inputs=2:duration=first,volume=2') });
}

async function applyOneLayer(base: Reel, step: LayerStep, runSteps: RunSteps): Promise<void> {
  const splice = [...step.opening.flags, ...(step.closing?.flags ?? [])].find(isSpliceFlag);
  const { layer, timing } = splitTiming(step, splice !== undefined);
  const span = spanOf(base.read(timing), base.clip.duration);
  if (step.source.kind !== 'asset' || !isVideoLayer(step)) {
    if (splice) throw notImplemented('fl_splice with anything but l_video');
    base.clip = await withStill(base, layer, span);
    return;
  }

  const { job } = base.production;
  const { first, last, placement } = splitPlacement(layer);
  assertPlain(placement);
  if (placement.flags.includes('tiled')) throw notImplemented('fl_tiled on a video layer');
  const asset = await job.findLayer(step.source);
  if (asset.streams?.is_audio && base.production.target.kind !== 'audio') {
    throw notImplemented(`The audio ${asset.publicId} as a layer of a video`);
  }
  const reel = new Reel(base.production, await openClip(job, asset), base);
  await runSteps(reel, [action(first), ...layer.steps, ...last.map(action)]);
  if (!splice) {
    base.clip = withClip(base.clip, reel.clip, cornerOf(base, placement, reel.clip), span);
    return;
  }
  const [unusable] = Object.entries({ ...placement.params, ...omit(timing, span.start === 0 ? ['so'] : []).params });
  if (unusable) throw notImplemented(`${unusable.join('_')} as the place of a spliced video`);
  base.clip = spliced(base.clip, reel.clip, splice, 'so' in timing.params);
}

/** Lays an image, a text, subtitles or a video over the reel, or splices a video to it. */
export async function applyLayer(base: Reel, step: LayerStep, runSteps: RunSteps): Promise<void> {
  if (step.under) throw notImplemented('u_ on a video');
  if (!isSubtitles(step)) return applyOneLayer(base, step, runSteps);
  for (const { layer, span } of await cueLayers(base, step)) base.clip = await withStill(base, layer, span);
}
