import { fail } from './error.js';
import { planImage, type ImageOptions, type ImagePlan } from './image/image-plan.js';
import type { PlaceholderKind } from './image/recipes.js';
import { toPlain } from './plain-options.js';
import { resolveAsset, type Plain } from './url/asset.js';
import { parseUrl } from './url/parse-url.js';
import { planVideo, type PlayerOptions } from './video/video-plan.js';

/** What a `<cld-image>` or a `<cld-video>` is given, and what else its cost depends on. */
export interface EstimateOptions extends ImageOptions, PlayerOptions {
  placeholder?: PlaceholderKind | null;
  /** A video's length in seconds. A record from the Upload API has it already. */
  duration?: number | null;
  /** What `f_auto` delivers to the site's visitors. By default `avif`, `webp` and `jpg`, and for video three codecs. */
  formats?: readonly string[] | null;
}

/** The most that one asset can cost to derive, once every width has been asked for in every format. */
export interface CreditEstimate {
  /** The distinct URLs. */
  urls: string[];
  /** The files that Cloudinary makes of them. */
  derivatives: number;
  /** What those count as. */
  transformations: number;
  /** At 1,000 transformations each. Storage and bandwidth cost credits too, and are not in here. */
  credits: number;
}

/** What each derivative that uses an effect counts on top of its own. */
export const effectCounts: Readonly<Record<string, number>> = {
  e_gen_background_replace: 230,
  e_gen_replace: 120,
  e_gen_restore: 100,
  e_enhance: 100,
  e_auto_enhance: 100,
  // From 10 up, by the size of the original.
  e_upscale: 100,
  e_background_removal: 75,
  e_extract: 75,
  b_gen_fill: 50,
  e_gen_recolor: 50,
  e_gen_remove: 50,
};

const transformationsPerCredit = 1000;
const pictureFormats = ['avif', 'webp', 'jpg'];
const videoFormats = ['vp9', 'h265', 'h264'];
/** An AVIF counts once for each of these. */
const avifPixels = 2e6;
/** A picture of unknown shape is taken for an upright photo, and has no more pixels than a free account allows. */
const assumedRatio = 2 / 3;
const mostPixels = 25e6;
const pixelsOf720p = 1280 * 720;
const pixelsOf1080p = 1920 * 1080;

/** One URL, with what each of the files that are made of it counts. */
type Derivation = [url: string, counts: number[]];

const effectsIn = (url: string): number =>
  (url.match(/(?<=[/,])[be]_[a-z_]+/g) ?? []).reduce((sum, effect) => sum + (effectCounts[effect] ?? 0), 0);

function formatsOf(url: string, automatic: readonly string[]): readonly string[] {
  const named = /[/,]f_([a-z\d]+)/.exec(url)?.[1] ?? /\.(\w+)(\?|$)/.exec(url)?.[1] ?? '';
  return named === 'auto' ? automatic : [named];
}

function pictureDerivations(plan: ImagePlan, { placeholder, formats }: Plain<EstimateOptions>): Derivation[] {
  function derivation(url: string, width: number): Derivation {
    const pixels = Math.min(mostPixels, width ** 2 / (plan.ratio ?? assumedRatio));
    const countOf = (format: string): number => (format === 'avif' ? Math.ceil(pixels / avifPixels) : 1);
    return [url, formatsOf(url, formats ?? pictureFormats).map((format) => countOf(format) + effectsIn(url))];
  }
  const sizes = plan.widths.map((width) => derivation(plan.url(width), width));
  const cover = placeholder && plan.placeholderUrl(placeholder);
  const pictures = sizes.length > 0 ? sizes : [derivation(plan.url(), plan.width ?? Infinity)];
  return cover ? [...pictures, derivation(cover, 1)] : pictures;
}

function videoDerivations(options: Plain<EstimateOptions>): Derivation[] {
  const seconds = Math.ceil(Number(options.duration ?? Object(options.asset).duration));
  if (!(seconds > 0)) fail('invalid-option', 'A video is counted by the second. Give its duration.');
  const plan = planVideo(options);
  const poster = plan.frame();
  const files = plan.widths.flatMap((width) => {
    const pixels = width ** 2 / (poster.ratio ?? 16 / 9);
    const perSecond = pixels <= pixelsOf720p ? 2 : 4 * Math.ceil(pixels / pixelsOf1080p);
    return plan.sources(width).map(({ url, streams }): Derivation => {
      if (streams) fail('invalid-option', "A stream's renditions are Cloudinary's to choose, so it has no estimate.");
      return [url, formatsOf(url, options.formats ?? videoFormats).map(() => seconds * perSecond + effectsIn(url))];
    });
  });
  return plan.sealed ? files : [...files, ...pictureDerivations(poster, { ...options, formats: null })];
}

/** The worst case for one asset as one element shows it. With `resourceType: 'video'`, that includes its poster. */
export function estimateCredits(given: EstimateOptions): CreditEstimate {
  // The cost does not depend on whose asset it is, or which.
  const options = toPlain({ ...given, cloudName: given.cloudName || 'demo', publicId: given.publicId || 'asset' });
  const { resourceType, deliveryBase } = resolveAsset(options);
  const asked = resourceType === 'video' ? videoDerivations(options) : pictureDerivations(planImage(options), options);
  const hasSteps = ([url]: Derivation): boolean => Boolean(parseUrl(url, { deliveryBase })?.transformation.length);
  const derivations = new Map(asked.filter(hasSteps));
  const counts = [...derivations.values()].flat();
  const transformations = counts.reduce((sum, count) => sum + count, 0);
  return {
    urls: [...derivations.keys()],
    derivatives: counts.length,
    transformations,
    credits: transformations / transformationsPerCredit,
  };
}
