import { resolveAsset, type Asset, type AssetOptions, type Plain } from '../url/asset.js';
import { buildUrl } from '../url/build-url.js';
import { withOutput, type OutputOptions } from '../url/format-quality.js';
import { isSealed } from '../url/sealed.js';
import { componentOf, splitSyntax, type Syntax } from '../url/syntax.js';
import type { EffectOptions } from './effects.js';
import { fittingCrops } from './fitting-crops.js';
import { cropOf, limitBeforePadding, shapeOf, type FramingOptions } from './framing.js';
import type { AccessibilityMode } from './accessibility.js';
import { hasPaidEffect, paidWidths } from './paid-effects.js';
import { asksForAnimation, asPicture, staysVector } from './picture-kind.js';
import { placeholderSteps, type PlaceholderKind } from './recipes.js';
import { reshapes, sizeAfter } from './size-after.js';
import type { VectorizeOptions } from './vectorize.js';
import { ladder, type Widths } from './widths.js';

export interface ImageOptions extends AssetOptions, FramingOptions, OutputOptions, EffectOptions {
  accessibility?: AccessibilityMode | null;
  /** Traces the picture. It then comes as SVG, unless `format` says otherwise. */
  vectorize?: VectorizeOptions | string | boolean | null;
  widths?: Widths | null;
}

/** One picture at every width. */
export interface ImagePlan {
  /** What it was planned from. */
  options: Plain<ImageOptions>;
  /** The widths to choose from. Empty when one URL serves all, as for a signed URL or an SVG. */
  widths: number[];
  /** Width over height, where it is known before loading. */
  ratio?: number;
  /** The width in CSS pixels, where the picture's own steps settle it. */
  width?: number;
  /** The URL at one of `widths`, or with other steps in place of the crop and the width. */
  url(width?: number, sizing?: Syntax): string;
  /** A placeholder's URL. A signed asset has none, and nor has one whose effect it would pay for again. */
  placeholderUrl(kind: PlaceholderKind): string | undefined;
}

/** What the options ask of a picture's shape. */
interface Frame extends Pick<FramingOptions, 'width' | 'height'> {
  /** As Cloudinary writes it. */
  aspectRatio?: string;
  ratio?: number;
  crop: ReturnType<typeof cropOf>;
}

/** The measures of what the element's own crop starts from. Each is `NaN` or 0 when it is unknown. */
interface Original {
  width: number;
  ratio: number;
}

export function frameOf(options: FramingOptions): Frame {
  const [aspectRatio, ratio] = shapeOf(options);
  return { width: options.width, height: options.height, aspectRatio, ratio, crop: cropOf(options) };
}

/** A record's size holds only while no step changes it. */
function originalOf({ components, size }: Asset): Original {
  const { pixels, ratio } = sizeAfter(components);
  if (!size || components.some(reshapes)) return { width: pixels, ratio };
  const [width, height] = size;
  return { width: Number(width), ratio: Number(width) / Number(height) };
}

/** The greatest width that the original has pixels for, or `Infinity` when that is unknown. */
function greatestWidth(original: Original, { ratio, crop }: Frame): number {
  if (ratio && crop.c !== 'fill') return Infinity;
  const shareKept = ratio ? Math.min(1, ratio / original.ratio) : 1;
  return Math.floor(original.width * shareKept || Infinity);
}

const shrinkTo = (width?: number, height?: number): Syntax =>
  width ? componentOf({ c: 'limit', w: width, h: height }) : undefined;

/** The steps that bring a picture to its shape, and to a width if one is given. */
export function sizingOf(frame: Frame, width?: number): Syntax {
  const { aspectRatio, ratio, crop } = frame;
  if (!ratio) return shrinkTo(width);
  if (fittingCrops.has(crop.c)) return shrinkTo(width, width && Math.ceil(width / ratio));
  if (crop.c === 'crop' && frame.width && frame.height) {
    return [componentOf({ ...crop, w: frame.width, h: frame.height }), shrinkTo(width)];
  }
  // These modes work from the shape alone, so every width is cut from the same frame and none is enlarged.
  if (/fill|^[lm]?pad|crop/.test(crop.c)) {
    const limit = crop.c.endsWith('pad') && limitBeforePadding(ratio);
    return [limit, componentOf({ ...crop, ar: aspectRatio }), shrinkTo(width)];
  }
  return componentOf({ ...crop, ar: aspectRatio, w: width ?? 1280 });
}

/** Orders the steps: the source's, the given ones, the crop, the width, effects on the result, format and quality. */
export function planImage(options: Plain<ImageOptions>): ImagePlan {
  const asset = asPicture(resolveAsset(options));
  const { components } = asset;
  const { tint, finish, format } = options;
  const frame = frameOf(options);
  const original = originalOf(asset);
  const sealed = isSealed(asset);
  const isVector = staysVector(asset, options);
  const hasOneSize = sealed || isVector || /\bf_svg/.test(format ? `f_${format}` : components.join());

  const isRationed = !options.widths && hasPaidEffect([components, tint, sizingOf(frame)]);
  const allWidths = ladder(options.widths || options.imageWidths);
  const offered = isRationed ? paidWidths(allWidths) : allWidths;
  const greatest = greatestWidth(original, frame);
  // Where steps give the size, a limit would only be a second URL for it. A server signs none that is off the ladder.
  const unlimitedFrom = options.sign || components.some(reshapes) ? greatest : Infinity;

  const build = (steps: Syntax, output: OutputOptions, auto?: string): string =>
    buildUrl(asset, sealed ? components : withOutput(splitSyntax([components, steps]), output, auto));

  function url(width?: number, sizing?: Syntax): string {
    if (isVector) return build(sizing, {});
    const limit = width && width < unlimitedFrom ? width : undefined;
    return build(
      [sizing ?? sizingOf(frame, limit), finish, tint],
      options,
      asksForAnimation(asset) ? 'auto:animated' : 'auto',
    );
  }

  return {
    options,
    widths: hasOneSize ? [] : ladder(offered, greatest),
    ratio: frame.ratio ?? (original.ratio || undefined),
    width: (!frame.ratio && sizeAfter(components).width) || undefined,
    url,
    placeholderUrl: (kind) =>
      sealed || isRationed ? undefined : build([sizingOf(frame), tint, placeholderSteps(kind)], {}),
  };
}
