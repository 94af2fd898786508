import { resolveAsset, type AssetOptions, type Plain } from '../url/asset.js';
import { buildUrl } from '../url/build-url.js';
import { withOutput, type OutputOptions } from '../url/format-quality.js';
import { componentOf, splitSyntax, type Syntax } from '../url/syntax.js';
import { cropOf, ratioAfter, reshapes, shapeOf, type FramingOptions } from './framing.js';
import type { AccessibilityMode } from './accessibility.js';
import { placeholderSteps, type PlaceholderKind } from './recipes.js';
import type { VectorizeOptions } from './vectorize.js';
import { ladder, type Widths } from './widths.js';

export interface ImageOptions extends AssetOptions, FramingOptions, OutputOptions {
  accessibility?: AccessibilityMode | null;
  /** Traces the picture. It then comes as SVG, unless `format` says otherwise. */
  vectorize?: VectorizeOptions | string | boolean | null;
  widths?: Widths | null;
}

/** One picture at every width. */
export interface ImagePlan {
  /** The widths to choose from. Empty when one URL serves all, as for a signed URL or an SVG. */
  widths: number[];
  /** Width over height, where it is known before loading. */
  ratio?: number;
  /** The URL at one of `widths`, or with other steps in place of the crop and the width. */
  url(width?: number, sizing?: Syntax): string;
  /** A placeholder's URL. A signed asset has none. */
  placeholderUrl(kind: PlaceholderKind): string | undefined;
}

/** Orders the steps: the source's, the given ones, the crop, the width, effects on the result, format and quality. */
export function planImage(options: Plain<ImageOptions>): ImagePlan {
  const asset = resolveAsset(options);
  let { components } = asset;
  const { tint, width, height } = options;
  const [ar, ownRatio] = shapeOf(options);
  const crop = cropOf(options);
  const sealed = asset.fixedUrl || (asset.signature && !asset.sign);

  // A frame of a video or a page of a PDF is asked for by an image's extension, and without the steps for its format.
  if (!sealed && (asset.resourceType === 'video' || asset.extension === 'pdf')) {
    asset.extension = 'jpg';
    components = splitSyntax(components.map((component) => component.replace(/(^|,)(f|sp|vc)_[^,]*/g, '')));
  }

  const [fullWidth, fullHeight] = (!components.some(reshapes) && asset.size) || [];
  const fullRatio = Number(fullWidth) / Number(fullHeight);
  const limit = ownRatio ? crop.c === 'fill' && Number(fullWidth) * Math.min(1, ownRatio / fullRatio) : fullWidth;

  const sizeTo = (w?: number): Syntax => {
    const fits = ownRatio && /^(fit|limit)$/.test(crop.c);
    const shrink = !!w && componentOf({ c: 'limit', w, h: fits && Math.ceil(w / ownRatio) });
    if (!ownRatio || fits) return shrink;
    if (crop.c === 'crop' && width && height) return [componentOf({ ...crop, w: width, h: height }), shrink];
    // These modes work from the shape alone, so every width is cut from the same frame and none is enlarged.
    if (/fill|^[lm]?pad|crop/.test(crop.c)) return [componentOf({ ...crop, ar }), shrink];
    return componentOf({ ...crop, ar, w: w ?? 1280 });
  };
  const build = (steps: Syntax, output: OutputOptions, auto?: string): string =>
    buildUrl(asset, sealed ? components : withOutput(splitSyntax([components, steps]), output, auto));

  return {
    widths:
      sealed || /\bf_svg/.test(options.format ? 'f_' + options.format : components.join())
        ? []
        : ladder(options.widths, Math.floor(limit || Infinity)),
    ratio: ownRatio ?? (fullRatio || ratioAfter(components)),
    url: (w, sizing = sizeTo(w)) => build([sizing, options.finish, tint], options, 'auto'),
    placeholderUrl: (kind) => (sealed ? undefined : build([sizeTo(), tint, placeholderSteps(kind)], {})),
  };
}
