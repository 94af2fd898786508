import type { Rendition } from '../delivery/rendition.js';
import { renderOpened } from '../image/render.js';
import { notImplemented } from '../refusal.js';
import { action, componentsOf, lastParameter, omit, type Component, type Step } from '../transformation/steps.js';
import { isVideoEffect } from './effects.js';
import { frameAt } from './frame.js';
import { isVideoLayer } from './layers.js';
import { runSteps } from './pipeline.js';
import type { Reel } from './reel.js';
import { isSubtitles } from './subtitles.js';
import { withoutEncoding } from './target.js';
import { pastTheEnd, timeOf, TIMING_KEYS } from './timing.js';

const VIDEO_KEYS = [...TIMING_KEYS, 'fps', 'vc', 'ac', 'af', 'br', 'ki'];

const isForVideo = ({ params }: Component): boolean =>
  VIDEO_KEYS.some((key) => key in params) || isVideoEffect(params.e) || /^blurred/.test(params.b ?? '');

function needsVideo(step: Step): boolean {
  if (step.kind === 'condition') {
    return /(^|_)i?du(_|$)/.test(step.test) || [...step.whenTrue, ...step.whenFalse].some(needsVideo);
  }
  return (step.kind === 'layer' && (isVideoLayer(step) || isSubtitles(step))) || componentsOf([step]).some(isForVideo);
}

function chosenTime(reel: Reel, component: Component): number {
  const { duration } = reel.clip;
  if (component.params.so === 'auto') {
    reel.approximate();
    return duration / 2;
  }
  const time = timeOf(reel.read(component), 'so', duration) ?? 0;
  if (time > duration) throw pastTheEnd(time, duration);
  return time;
}

/**
 * A still of a video. The chain is a video's up to the last step that only a video can take; there a frame is picked,
 * by that step's `so_` or else from the middle, and the rest of the chain is an image's.
 */
export async function renderPoster(reel: Reel): Promise<Rendition> {
  const { job, target, workshop } = reel.production;
  const end = job.steps.findLastIndex(needsVideo) + 1;
  const videoSteps = job.steps.slice(0, end);
  const imageSteps = job.steps.slice(end);
  const last = videoSteps.at(-1);
  const picker = last?.kind === 'action' && 'so' in last.params ? last : undefined;
  const onlyPicks = picker && !isForVideo(omit(picker, ['so']));
  if (onlyPicks) {
    videoSteps.pop();
    imageSteps.unshift(omit(picker, ['so']));
  }
  const early = ['pg', 'dn'].find((key) => lastParameter(imageSteps, key));
  if (early) throw notImplemented(`${early}_ on a video`);
  await runSteps(reel, withoutEncoding(videoSteps));
  // A `so_` that has trimmed the video has left its frame at the start.
  const defaultTime = picker ? 0 : reel.clip.duration / 2;
  const time = onlyPicks ? chosenTime(reel, picker) : defaultTime;
  const frame = await frameAt(workshop, reel.clip, time);

  const { f, q } = target.params;
  const output = action({ params: { ...(f && { f }), ...(q && { q }) }, flags: [], variables: [] });
  const still = await renderOpened(
    { ...job, steps: [...imageSteps, output], format: target.format },
    { page: () => Promise.resolve(frame), variables: reel.variables },
  );
  return { ...still, approximated: still.approximated || reel.production.approximated };
}
