import type { RenderJob, Rendition } from '../delivery/rendition.js';
import { encode, namedFormat, negotiateFormat, parseQuality, requestedFormat, type Timing } from './encode.js';
import { chosenPage, openAsset, type OpenedAsset } from './open-asset.js';
import type { Picture } from './picture.js';
import { assertImplemented, runSteps } from './pipeline.js';
import { assertAnimationWithin, assertImageWithin } from './pixel-caps.js';
import { isOpaque, type Raster } from './raster.js';
import { Stage, startRendering, type Output, type Rendering } from './stage.js';
import { WRAPPERS } from './wrappers.js';

const MAX_ANIMATED_PIXELS = 50e6;

/** Traced shapes as they are; anything else as pixels in an SVG wrapper. */
async function toSvg(picture: Picture, rendering: Rendering): Promise<Buffer> {
  const traced = picture.svg();
  if (traced) return Buffer.from(traced);
  rendering.approximated = true;
  const png = await encode([await picture.pixels()], 'png', rendering.output);
  const size = `width="${picture.width}" height="${picture.height}"`;
  const image = `<image ${size} href="data:image/png;base64,${png.toString('base64')}"/>`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${picture.width} ${picture.height}">${image}</svg>`,
  );
}

/** The pages of a TIFF or a PDF are not frames. */
const isAnimation = ({ pages = 1, format = '' }: RenderJob['asset']): boolean => pages > 1 && !/tiff|pdf/.test(format);

/** The original's pace, unless the steps have set another. */
async function timingOf(original: OpenedAsset, { delay, loop }: Output, frameCount: number): Promise<Timing> {
  const stored = await original.timing?.();
  return {
    delay: delay === undefined ? stored?.delay : Array<number>(frameCount).fill(Math.round(delay)),
    loop: loop ?? stored?.loop,
  };
}

/** Runs the steps on an image (on every frame, if the result is animated too) and encodes it. */
export async function renderOpened(job: RenderJob, original: OpenedAsset): Promise<Rendition> {
  const { asset, steps } = job;
  assertImplemented(steps);
  const page = chosenPage(steps);
  const rendering = startRendering(job);
  const transform = async (source: Picture): Promise<Picture> => {
    const stage = new Stage(rendering, source).adopt(original.variables);
    await runSteps(stage, steps);
    return stage.picture;
  };

  const source = await original.page(page ?? 0);
  const picture = await transform(source);
  assertImageWithin(picture, job.maxImagePixels);
  const { output } = rendering;
  const regions = [...rendering.regions];
  const finish = (body: Buffer, format: string): Rendition => {
    return {
      body,
      format,
      width: picture.width,
      height: picture.height,
      approximated: rendering.approximated,
      regions,
      input: { width: source.width, height: source.height },
    };
  };
  // Checked here because a traced SVG never reaches the encoder.
  const { quality } = parseQuality(output.quality);
  const named = namedFormat(rendering);
  const wrap = WRAPPERS.get(named);
  if (wrap) return finish(await wrap(await picture.pixels(), quality), named);
  const requested = requestedFormat(rendering);
  if (requested === 'svg') return finish(await toSvg(picture, rendering), 'svg');

  const first = await picture.pixels();
  const moves = isAnimation(asset) && page === undefined && output.format !== 'auto:image';
  let format = requested === 'auto' ? negotiateFormat(job.accepted, first, moves) : requested;
  if (format === 'jpg' && output.keepAlpha && !isOpaque(first)) format = 'png';
  if (!moves || (format !== 'gif' && format !== 'webp')) return finish(await encode([first], format, output), format);

  const { pages = 1 } = asset;
  assertAnimationWithin(first, pages, job.maxAnimatedPixels ?? MAX_ANIMATED_PIXELS);
  const frames: [Raster, ...Raster[]] = [first];
  for (let index = 1; index < pages; index++) {
    const frame = await transform(await original.page(index));
    frames.push(await frame.pixels());
  }
  return finish(await encode(frames, format, output, await timingOf(original, output, pages)), format);
}

export const renderImage = async (job: RenderJob): Promise<Rendition> =>
  renderOpened(job, await openAsset(job, job.asset, job.steps));
