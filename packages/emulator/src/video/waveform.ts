import type { Rendition } from '../delivery/rendition.js';
import { BLACK, parseColor, WHITE, type Color } from '../image/color.js';
import { Picture } from '../image/picture.js';
import { assertAffordable, wholePixels, type Raster, type Size } from '../image/raster.js';
import { renderOpened } from '../image/render.js';
import { badRequest } from '../refusal.js';
import { action, omit, type Step } from '../transformation/steps.js';
import { runSteps } from './pipeline.js';
import type { Reel } from './reel.js';
import { withoutEncoding } from './target.js';
import { TIMING_KEYS } from './timing.js';

const DEFAULT_SIZE = { width: 1000, height: 250 };
/** Three hours come to 86 MB. */
const SAMPLES = ['-ac', '1', '-ar', '8000', '-f', 's8'];

export const isWaveform = (step: Step): boolean => step.kind === 'action' && step.flags.includes('waveform');

/** The loudest sample of each column, as a share of the loudest of all. */
function peaksOf(samples: Int8Array, width: number): number[] {
  const peaks = Array.from({ length: width }, (_, x) => {
    const start = Math.floor((x * samples.length) / width);
    const column = samples.subarray(start, Math.max(start + 1, Math.floor(((x + 1) * samples.length) / width)));
    return column.reduce((peak, sample) => Math.min(127, Math.max(peak, Math.abs(sample))), 0);
  });
  const loudest = peaks.reduce((most, peak) => Math.max(most, peak), 1);
  return peaks.map((peak) => peak / loudest);
}

function draw(peaks: number[], { width, height }: Size, ink: Color, paper: Color): Raster {
  const bytesOf = ({ r, g, b, alpha }: Color): Buffer => Buffer.from([r, g, b, Math.round(alpha * 255)]);
  const data = Buffer.alloc(width * height * 4, bytesOf(paper));
  const pixel = bytesOf(ink);
  for (const [x, peak] of peaks.entries()) {
    const length = Math.max(1, Math.round(peak * height));
    const top = Math.floor((height - length) / 2);
    for (let y = top; y < top + length; y++) pixel.copy(data, (y * width + x) * 4);
  }
  return { width, height, data };
}

/** A picture of the sound. The steps before `fl_waveform` are the sound's, and those after it the picture's. */
export async function renderWaveform(reel: Reel): Promise<Rendition> {
  const { job, target, workshop } = reel.production;
  const at = job.steps.findIndex(isWaveform);
  const step = job.steps[at] as Extract<Step, { kind: 'action' }>;
  const timing = Object.fromEntries(Object.entries(step.params).filter(([key]) => TIMING_KEYS.includes(key)));
  await runSteps(
    reel,
    withoutEncoding([...job.steps.slice(0, at), action({ params: timing, flags: [], variables: [] })]),
  );
  if (!reel.clip.audio) throw badRequest('fl_waveform needs a file with sound');

  const values = reel.read(step);
  const size = wholePixels({
    width: values.number('w', 1) ?? DEFAULT_SIZE.width,
    height: values.number('h', 1) ?? DEFAULT_SIZE.height,
  });
  assertAffordable(size);
  const { co, b } = step.params;
  const ink = co ? await parseColor(co) : WHITE;
  const paper = b ? await parseColor(b) : BLACK;
  const samples = new Int8Array(await workshop.encode([reel.clip.audio], SAMPLES, 'samples.raw'));
  const picture = Picture.of(draw(peaksOf(samples, size.width), size, ink, paper));
  const rest = omit(step, ['w', 'h', 'c', 'co', 'b', ...TIMING_KEYS], ['waveform']);
  return renderOpened(
    { ...job, steps: [rest, ...job.steps.slice(at + 1)], format: target.format },
    { page: () => Promise.resolve(picture), variables: reel.variables },
  );
}
