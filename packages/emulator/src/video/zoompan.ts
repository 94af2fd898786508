import type { RenderJob, Rendition } from '../delivery/rendition.js';
import { WHITE } from '../image/color.js';
import { compose } from '../image/compose.js';
import { chosenPage, openAsset } from '../image/open-asset.js';
import { assertImplemented, runSteps } from '../image/pipeline.js';
import { clamp, scaled, within, type Size } from '../image/raster.js';
import { Stage } from '../image/stage.js';
import { badRequest, notImplemented } from '../refusal.js';
import { componentsOf, omit, type ActionStep, type Step } from '../transformation/steps.js';
import { readCameraPath, type CameraPath, type Shot } from './camera-path.js';
import { evenSize, type Clip } from './clip.js';
import { filtered, type Stream } from './graph.js';
import { Reel, startProduction } from './reel.js';
import { finishReel } from './render.js';
import { targetOf, withoutEncoding } from './target.js';
import { Workshop } from './workshop.js';

/** ffmpeg moves its window by whole pixels, which shakes unless the image is drawn larger than the video. */
const OVERSAMPLING = 2.5;
const MAX_SOURCE_SIDE = 3200;

export const isZoompan = (step: Step): step is ActionStep =>
  step.kind === 'action' && /^zoompan(:|$)/.test(step.params.e ?? '');

function filmed(still: Stream, { from, to, duration, fps }: CameraPath, size: Size): Stream {
  const frames = Math.round(duration * fps);
  const between = (measure: (shot: Shot) => number): string =>
    `(${measure(from).toFixed(6)}+(${(measure(to) - measure(from)).toFixed(6)})*on/${frames - 1})`;
  // The window's edges are what moves evenly: they start and end inside the image, and so stay inside it.
  const edge = (axis: 'x' | 'y'): string =>
    between((shot) => clamp(shot[axis] - 0.5 / shot.zoom, 0, 1 - 1 / shot.zoom));
  const window = `z='1/${between(({ zoom }) => 1 / zoom)}':x='iw*${edge('x')}':y='ih*${edge('y')}'`;
  const source = within(scaled(size, OVERSAMPLING), MAX_SOURCE_SIDE);
  const zoompan = `zoompan=${window}:d=${frames}:s=${size.width}x${size.height}:fps=${fps}`;
  return filtered([still], `scale=${source.width}:${source.height},format=yuv444p,${zoompan},setsar=1`);
}

async function clipOf(stage: Stage, path: CameraPath, workshop: Workshop): Promise<Clip> {
  const raster = await stage.picture.shownAt(within(stage.picture, MAX_SOURCE_SIDE)).pixels();
  const still = await workshop.still(await compose(raster, WHITE, [{ raster, x: 0, y: 0 }]));
  const drawAt = (size: Size): Stream => filmed(still, path, size);
  const size = evenSize(stage.picture);
  return { ...size, duration: path.duration, fps: path.fps, video: drawAt(size), drawAt };
}

/** Films an image. The steps up to `e_zoompan` are an image's, and those after it are a video's. */
export function renderZoompan(job: RenderJob): Promise<Rendition> {
  const target = targetOf(job);
  if (target.kind !== 'video' && target.kind !== 'animation') {
    throw badRequest('e_zoompan needs a video or animated format, such as .mp4, .gif, or .webp with fl_awebp');
  }
  const steps = withoutEncoding(job.steps);
  const [effect, another] = steps.filter(isZoompan);
  if (!effect || another) throw badRequest('A transformation takes one e_zoompan');
  if (componentsOf(steps).some((other) => other !== effect && /^auto/.test(other.params.g ?? ''))) {
    throw badRequest('g_auto cannot be used in another component of a transformation with e_zoompan');
  }
  const index = steps.indexOf(effect);
  const imageSteps = [...steps.slice(0, index), omit(effect, ['e'])];
  assertImplemented(imageSteps);

  return Workshop.use(job, async (workshop) => {
    const production = startProduction(job, workshop, target);
    const original = await openAsset(job, job.asset, imageSteps);
    const stage = new Stage(production, await original.page(chosenPage(imageSteps) ?? 0));
    await runSteps(stage, imageSteps);
    if (production.output.loop !== undefined) throw notImplemented('e_loop before e_zoompan');
    const path = await readCameraPath(stage, stage.read(effect).text('e')?.slice('zoompan:'.length) ?? '');
    const reel = new Reel(production, await clipOf(stage, path, workshop)).adopt(stage.variables);
    return finishReel(reel, steps.slice(index + 1));
  });
}
