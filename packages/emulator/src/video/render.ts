import type { RenderJob, Rendition } from '../delivery/rendition.js';
import type { Step } from '../transformation/steps.js';
import { openClip } from './clip.js';
import { encodeClip } from './encode.js';
import { encodeStream } from './hls.js';
import { runSteps } from './pipeline.js';
import { renderPoster } from './poster.js';
import { Reel, startProduction } from './reel.js';
import { encodeSprite } from './sprite.js';
import { targetOf, withoutEncoding } from './target.js';
import { isWaveform, renderWaveform } from './waveform.js';
import { Workshop } from './workshop.js';

/** Runs the steps on a reel, and encodes the result for its target. */
export async function finishReel(reel: Reel, steps: Step[]): Promise<Rendition> {
  await runSteps(reel, withoutEncoding(steps));
  const { production, clip } = reel;
  const { kind, format } = production.target;
  const facts = { format, approximated: production.approximated };
  if (kind === 'stream') return { ...facts, ...(await encodeStream(production, clip)) };
  if (kind === 'sprite') return { ...facts, ...(await encodeSprite(production, clip)) };
  const size = kind === 'audio' ? undefined : { width: clip.width, height: clip.height };
  return { ...facts, ...size, body: await encodeClip(production, clip) };
}

/** Derives a video, a stream, a sprite, a sound, an animation, a still or a waveform from a video. */
export function renderVideo(job: RenderJob): Promise<Rendition> {
  const target = targetOf(job);
  return Workshop.use(job, async (workshop) => {
    const reel = new Reel(startProduction(job, workshop, target), await openClip(job, job.asset));
    if (target.kind !== 'still') return finishReel(reel, job.steps);
    return job.steps.some(isWaveform) ? renderWaveform(reel) : renderPoster(reel);
  });
}
