import { parseColor, TRANSPARENT } from './color.js';
import { compose } from './compose.js';
import { assertOptionCount, levelOf, numberOf, type EffectCall } from './effect-call.js';
import { grown, painted, reachedFromEdges, type Mask } from './mask.js';
import { blur } from './obscure.js';
import { Picture } from './picture.js';
import { toRaster, toSharp, type Raster } from './raster.js';

interface OutlineMode {
  inner: boolean;
  outer: boolean;
  fillsHoles: boolean;
}

const OUTLINE_MODES = new Map(
  Object.entries<OutlineMode>({
    inner: { inner: true, outer: false, fillsHoles: false },
    inner_fill: { inner: true, outer: false, fillsHoles: true },
    outer: { inner: false, outer: true, fillsHoles: false },
    fill: { inner: false, outer: true, fillsHoles: true },
  }),
);
const BOTH_SIDES: OutlineMode = { inner: true, outer: true, fillsHoles: false };

const withMargin = (raster: Raster, margin: number): Promise<Raster> =>
  compose({ width: raster.width + 2 * margin, height: raster.height + 2 * margin }, TRANSPARENT, [
    { raster, x: margin, y: margin },
  ]);

const solidPart =
  ({ data }: Raster): Mask =>
  (pixel) =>
    (data[pixel * 4 + 3] ?? 0) >= 128;

function outlineMask(raster: Raster, { inner, outer, fillsHoles }: OutlineMode, width: number): Mask {
  const isSolid = solidPart(raster);
  const isClear: Mask = (pixel) => !isSolid(pixel);
  const isOutside = fillsHoles ? reachedFromEdges(raster, isClear) : isClear;
  const inward = inner ? grown(raster, isOutside, width) : undefined;
  const outward = outer ? grown(raster, isSolid, width) : undefined;
  return (pixel) => {
    if (isSolid(pixel)) return inward?.(pixel) ?? false;
    return !isOutside(pixel) || (outward?.(pixel) ?? false);
  };
}

/** `e_outline[:mode][:width[:blur]]` follows the edge of what is not transparent. An outer line widens the picture. */
export async function outlined(call: EffectCall): Promise<Picture> {
  const named = OUTLINE_MODES.get(call.options[0] ?? '');
  assertOptionCount(call, named ? 3 : 2);
  const [widthText, blurText] = call.options.slice(named ? 1 : 0);
  const width = Math.round(numberOf(call, widthText, [1, 100, 5]));
  const softness = numberOf(call, blurText, [0, 2000, 0]);
  const color = await parseColor(call.values.text('co') ?? 'black');
  const mode = named ?? BOTH_SIDES;

  // The margin also gives an opaque picture an edge.
  const raster = await withMargin(await call.stage.picture.pixels(), width);
  const crisp = painted(raster, outlineMask(raster, mode, width), color);
  const line = softness > 0 ? await blur(crisp, softness) : crisp;
  const shift = mode.outer ? 0 : -width;
  const parts = [raster, line].map((part) => ({ raster: part, x: shift, y: shift }));
  return Picture.of(await compose(mode.outer ? raster : call.stage.picture, TRANSPARENT, parts));
}

/** `e_shadow[:strength]`, offset by `x_` and `y_`. The picture widens to hold it. */
export async function shadowed(call: EffectCall): Promise<Picture> {
  const { stage, values } = call;
  const sigma = 0.3 + levelOf(call, [0, 100, 40]) / 10;
  const color = await parseColor(values.text('co') ?? 'gray');
  const raster = await stage.picture.pixels();
  const margin = Math.ceil(sigma * 2);
  const spaced = await withMargin(raster, margin);
  const shadow = await toRaster(toSharp(painted(spaced, solidPart(spaced), color)).blur(sigma));

  const x = Math.round(values.pixels('x', raster.width) ?? 10) - margin;
  const y = Math.round(values.pixels('y', raster.height) ?? 10) - margin;
  const left = Math.min(0, x);
  const top = Math.min(0, y);
  const canvas = {
    width: Math.max(raster.width, x + shadow.width) - left,
    height: Math.max(raster.height, y + shadow.height) - top,
  };
  const parts = [
    { raster: shadow, x: x - left, y: y - top },
    { raster, x: -left, y: -top },
  ];
  return Picture.of(await compose(canvas, TRANSPARENT, parts));
}
