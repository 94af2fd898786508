// What to show when Cloudinary refuses the width, format or quality that this library chose.
import type { CldError } from './error.js';
import type { ImageOptions, ImagePlan } from './image/image-plan.js';
import { framesLikeCss } from './image/picture-kind.js';
import { refusesTransformations } from './status.js';
import { resolveAsset, type Plain } from './url/asset.js';
import { buildUrl } from './url/build-url.js';
import { isSealed } from './url/sealed.js';
import { splitSyntax } from './url/syntax.js';
import { withoutParameters } from './url/without-parameters.js';
import type { PlayerOptions, VideoPlan } from './video/video-plan.js';

const isOverPixelCap = ({ code, message }: CldError): boolean => code === 'refused' && /megapixels/i.test(message);

/** Whether the account would refuse any derivative of an asset, however it was made. */
function refusesDerivatives(error: CldError): boolean {
  const isOverSizeCap = error.code === 'refused' && /too large/i.test(error.message);
  return isOverSizeCap || isOverPixelCap(error) || refusesTransformations(error);
}

/**
 * The URL of the file as it was uploaded. There is none where a step of the author's may hide something, or where the
 * account guards the original.
 */
export function originalUrl(options: Plain<ImageOptions & PlayerOptions>): string | undefined {
  const asset = resolveAsset(options);
  const encodings = typeof options.sourceTypes === 'string' ? [] : (options.sourceTypes ?? []);
  const steps = splitSyntax([asset.components, encodings.map(({ transformation }) => transformation)]);
  const ownSteps = withoutParameters(steps, ['f', 'q', 'vc', 'br', 'sp']);
  const isPublic = ['upload', 'fetch'].includes(asset.type || 'upload');
  if (ownSteps.length > 0 || !framesLikeCss(options) || !isPublic || isSealed(asset)) return undefined;
  const isStream = asset.extension === 'm3u8' || asset.extension === 'mpd';
  const dottedExtension = asset.resourceType === 'video' ? 'mp4' : undefined;
  return buildUrl({ ...asset, dottedExtension, extension: isStream ? undefined : asset.extension }, []);
}

/** The widest of the plan's narrower pictures that the refusal's own figures give a chance. */
function narrowerUrl(plan: ImagePlan, url: string, { message }: CldError): string | undefined {
  const refused = plan.widths.find((width) => new URL(plan.url(width), url).href === url) ?? 0;
  const [cap = 1, requested = 1] = message.match(/[\d.]+(?= megapixels)/gi)?.map(Number) ?? [];
  const narrower = plan.widths.filter((width) => width < refused);
  const width = narrower.findLast((each) => each <= refused * Math.sqrt(cap / requested)) ?? narrower[0];
  return width ? plan.url(width) : undefined;
}

/** What to try after a picture's absolute `url` was refused: a narrower width, the original, or nothing. */
export function pictureFallback(plan: ImagePlan, url: string, error: CldError): string | undefined {
  const narrower = isOverPixelCap(error) ? narrowerUrl(plan, url, error) : undefined;
  if (narrower || !refusesDerivatives(error)) return narrower;
  const { resourceType, extension } = resolveAsset(plan.options);
  const isOriginalAPicture = resourceType !== 'video' && extension !== 'pdf';
  return isOriginalAPicture ? originalUrl(plan.options) : undefined;
}

/** What to try after every encoding of a video was refused: the original, or nothing. */
export const videoFallback = (plan: VideoPlan, error: CldError): string | undefined =>
  refusesDerivatives(error) ? originalUrl(plan.options) : undefined;
