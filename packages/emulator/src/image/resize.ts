import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import type { Values } from '../transformation/values.js';
import { assertFillable, isGenerativeFill, pad } from './background.js';
import { CROP_MODES, FILLING_MODES, planResize, type CropMode, type Request } from './geometry.js';
import { anchored, findFocus, needsModel, offsetOf, parseGravity, type Gravity } from './gravity.js';
import { Picture } from './picture.js';
import { clamp, scaled, type Point, type Region, type Size } from './raster.js';
import type { Stage } from './stage.js';

export function cropMode(values: Values): CropMode {
  const mode = values.text('c') ?? 'scale';
  if (isOneOf(CROP_MODES, mode)) return mode;
  throw mode.startsWith('imagga_') ? notImplemented(`c_${mode}`) : values.invalid('c');
}

const cutsPicture = (mode: CropMode): boolean => mode === 'crop' || isOneOf(FILLING_MODES, mode);

/** Refuses what Cloudinary refuses. */
function assertValid(mode: CropMode, gravity: Gravity, values: Values): void {
  if (gravity.kind === 'auto' && !cutsPicture(mode)) {
    throw badRequest('Use auto gravity only with crop, fill, lfill, fill_pad or thumb');
  }
  if (mode.endsWith('_pad') && gravity.kind !== 'auto') throw badRequest(`c_${mode} requires g_auto`);
  if (mode === 'auto' && (!values.has('g') || ['w', 'h', 'ar'].filter((key) => values.has(key)).length < 2)) {
    throw badRequest('c_auto needs a gravity and two of width, height and aspect ratio');
  }
  if (isGenerativeFill(values) && !mode.endsWith('pad')) throw badRequest('Use b_gen_fill only with a padding crop');
}

export function checkCombination(mode: CropMode, gravity: Gravity, values: Values): void {
  assertValid(mode, gravity, values);
  if (values.has('z') && mode !== 'thumb' && mode !== 'crop') throw notImplemented(`z_ with c_${mode}`);
  if (!cutsPicture(mode) && mode.endsWith('pad') && gravity.kind !== 'compass') {
    throw notImplemented(`g_${values.text('g')} with c_${mode}`);
  }
}

/** The size asked for. Shares are of the image, or with `fl_relative` of the image under the layer. */
export function requestedSize(stage: Stage, values: Values, image: Size): Request {
  const whole = values.flag('relative') ? (stage.parent?.picture ?? image) : image;
  return {
    width: values.length('w', whole.width),
    height: values.length('h', whole.height),
    ratio: values.aspectRatio(),
  };
}

async function cropCorner(stage: Stage, values: Values, gravity: Gravity, region: Size): Promise<Point> {
  const { picture, rendering } = stage;
  const offset = offsetOf(values, picture);
  if (gravity.kind === 'compass') return anchored(picture, region, gravity.anchor, offset);
  let centre = offset;
  if (gravity.kind !== 'point') {
    const focus = rendering.focus.get(values.component.params) ?? (await findFocus(picture));
    rendering.focus.set(values.component.params, focus);
    // Bright clothes draw more attention than a face, which in most portraits is in the top third.
    const y = gravity.kind === 'face' ? Math.min(focus.y, picture.height * 0.3) : focus.y;
    centre = { x: focus.x + offset.x, y: y + offset.y };
  }
  return { x: Math.round(centre.x - region.width / 2), y: Math.round(centre.y - region.height / 2) };
}

/** A `dpr_` that follows the resize in a component of its own redraws the result at the higher density. */
function applyLateDpr(stage: Stage): void {
  const { picture, pendingDpr, sizing } = stage;
  if (!sizing || pendingDpr === 1) return;
  const factor = sizing.mayEnlarge ? pendingDpr : Math.min(pendingDpr, Math.max(1, picture.density));
  stage.picture = picture.shownAt(scaled(picture, factor));
  stage.pendingDpr = 1;
}

function takeRequest(stage: Stage, values: Values, mode: CropMode): Request {
  const { width, height, ratio } = requestedSize(stage, values, stage.picture);
  if (!width && !height) return { ratio };
  const dpr = stage.pendingDpr;
  stage.pendingDpr = 1;
  stage.sizing = { mayEnlarge: mode !== 'limit' && mode !== 'lfill' };
  return { width: width && width * dpr, height: height && height * dpr, ratio };
}

/** The part of the picture that stays: of the planned size, after any zoom, and placed by the gravity. */
async function keptRegion(stage: Stage, values: Values, gravity: Gravity, planned: Size): Promise<Region> {
  const image = stage.picture;
  const room = Math.min(image.width / planned.width, image.height / planned.height);
  const size = scaled(planned, Math.min(room, 1 / (values.number('z', 0.01) ?? 1)));
  const cuts = size.width < image.width || size.height < image.height;
  const corner = cuts ? await cropCorner(stage, values, gravity, size) : { x: 0, y: 0 };
  return {
    x: clamp(corner.x, 0, image.width - size.width),
    y: clamp(corner.y, 0, image.height - size.height),
    ...size,
  };
}

/** Coordinates without a gravity are measured from the top left corner. */
export const resizeGravity = (mode: CropMode, values: Values): Gravity =>
  parseGravity(values, mode === 'crop' && values.has('x', 'y') ? 'north_west' : 'center');

/** Applies a component's crop mode, size, gravity and padding. */
export async function applyResize(stage: Stage, values: Values): Promise<void> {
  const mode = cropMode(values);
  const gravity = resizeGravity(mode, values);
  checkCombination(mode, gravity, values);
  if (isGenerativeFill(values)) await assertFillable(stage, values);
  if (needsModel(gravity)) stage.approximate();
  stage.pendingDpr = values.number('dpr', 0.01, 100) ?? stage.pendingDpr;
  if (!values.has('w', 'h', 'ar', 'z', 'x', 'y')) return applyLateDpr(stage);

  const image = stage.picture;
  const request = takeRequest(stage, values, mode);
  if (mode === 'crop' && gravity.kind === 'compass' && !values.has('g', 'ar')) {
    // An open side runs from the offset to the far edge.
    const offset = offsetOf(values, image);
    request.width ??= Math.max(1, image.width - offset.x);
    request.height ??= Math.max(1, image.height - offset.y);
  }
  const { size, canvas, ...plan } = planResize(mode, image, request);
  const region = await keptRegion(stage, values, gravity, plan.region);
  if (gravity.kind === 'auto') stage.rendering.regions.push(region);
  stage.picture = await image.cropped(region).resized(size);

  if (canvas && gravity.kind === 'compass') {
    const at = anchored(canvas, size, gravity.anchor, offsetOf(values, canvas));
    stage.picture = Picture.of(await pad(stage, values, canvas, at));
  }
  applyLateDpr(stage);
}
