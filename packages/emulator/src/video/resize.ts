import { planResize, type CropMode } from '../image/geometry.js';
import { anchored, findFocus, offsetOf, type Gravity } from '../image/gravity.js';
import { clamp, within, type Point, type Size } from '../image/raster.js';
import { checkCombination, cropMode, requestedSize, resizeGravity } from '../image/resize.js';
import { badRequest, notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { evenSize, resized, retouch, type Clip } from './clip.js';
import { parsePaint } from './paint.js';
import type { Reel } from './reel.js';

const BACKDROP_SIDE = 160;

function checkForVideo(mode: CropMode, gravity: Gravity, values: Values): void {
  if (gravity.kind === 'auto' && mode !== 'fill' && mode !== 'fill_pad') {
    throw badRequest('On a video, use auto gravity only with fill or fill_pad');
  }
  if (gravity.kind === 'face' || gravity.kind === 'object') throw notImplemented(`g_${values.text('g')} on a video`);
  if (mode === 'thumb' || mode.startsWith('auto')) throw notImplemented(`c_${mode} on a video`);
  if (/^(auto|gen_fill)/.test(values.text('b') ?? '')) throw notImplemented(`b_${values.text('b')} on a video`);
  if ((values.number('dpr') ?? 1) !== 1 && !values.has('w', 'h')) {
    throw notImplemented('dpr_ apart from a size on a video');
  }
  checkCombination(mode, gravity, values);
}

async function cropCorner(reel: Reel, values: Values, gravity: Gravity, region: Size): Promise<Point> {
  const offset = offsetOf(values, reel.clip);
  if (gravity.kind === 'compass') return anchored(reel.clip, region, gravity.anchor, offset);
  // Cloudinary follows the subject. The stand-in holds still on what draws attention in the middle frame.
  const centre = gravity.kind === 'point' ? offset : await findFocus(await reel.middleFrame());
  return { x: centre.x - region.width / 2, y: centre.y - region.height / 2 };
}

/** Keeps a rectangle inside `outer`, on the even coordinates that subsampled colour needs. */
function inside(outer: Size, inner: Size, { x, y }: Point): string {
  const along = (position: number, room: number): number => Math.floor(clamp(position, 0, room) / 2) * 2;
  return `${along(x, outer.width - inner.width)}:${along(y, outer.height - inner.height)}`;
}

/** `b_blurred[:intensity[:brightness]]`: the video itself behind the video. Blurring it small is much quicker. */
function blurredBackdrop(values: Values, canvas: Size): string {
  const [, intensity = '100', brightness = '0', extra] = values.text('b')?.split(':') ?? [];
  if (extra !== undefined) throw values.invalid('b');
  const sigma = 1 + values.numberIn('b', intensity, 1, 2000) / 100;
  const level = values.numberIn('b', brightness, -300, 100);
  const gain = level < 0 ? 1 + level / 300 : 1 + level / 100;
  const { width, height } = evenSize(within(canvas, BACKDROP_SIDE));
  return [
    `scale=${width + 2}:${height + 2}:force_original_aspect_ratio=increase,crop=${width}:${height}`,
    `gblur=sigma=${sigma},lutyuv=y='clip(16+(val-16)*${gain},16,235)'`,
    `scale=${canvas.width}:${canvas.height},setsar=1`,
  ].join(',');
}

async function padded(clip: Clip, values: Values, canvas: Size, at: Point): Promise<Clip> {
  const position = inside(canvas, clip, at);
  const background = values.text('b') ?? 'black';
  const filter = /^blurred(:|$)/.test(background)
    ? `split[@a][@b];[@a]${blurredBackdrop(values, canvas)}[@c];[@c][@b]overlay=${position}`
    : `pad=${canvas.width}:${canvas.height}:${position}:${await parsePaint(background)},setsar=1`;
  return retouch(clip, filter, canvas);
}

/** Applies a component's crop mode, size, gravity and padding, by the same geometry as for images. */
export async function applyResize(reel: Reel, values: Values): Promise<void> {
  const mode = cropMode(values);
  const gravity = resizeGravity(mode, values);
  checkForVideo(mode, gravity, values);
  if (gravity.kind === 'auto') reel.approximate();
  if (!values.has('w', 'h', 'ar', 'x', 'y')) return;

  let { clip } = reel;
  const { width, height, ratio } = requestedSize(reel, values, clip);
  const dpr = values.number('dpr', 0.01, 100) ?? 1;
  const request = { width: width && width * dpr, height: height && height * dpr, ratio };
  if (mode === 'crop' && !values.has('g', 'ar')) {
    // An open side runs from the offset to the far edge.
    const offset = offsetOf(values, clip);
    request.width ??= Math.max(2, clip.width - offset.x);
    request.height ??= Math.max(2, clip.height - offset.y);
  }
  const plan = planResize(mode, clip, request);
  const region = evenSize(plan.region);
  if (region.width < clip.width || region.height < clip.height) {
    const corner = inside(clip, region, await cropCorner(reel, values, gravity, region));
    clip = retouch(clip, `crop=${region.width}:${region.height}:${corner}`, region);
  }
  clip = resized(clip, plan.size);
  if (plan.canvas && gravity.kind === 'compass') {
    const canvas = evenSize(plan.canvas);
    clip = await padded(clip, values, canvas, anchored(canvas, clip, gravity.anchor, offsetOf(values, canvas)));
  }
  reel.clip = clip;
}
