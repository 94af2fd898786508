import type { Asset, Plain } from '../url/asset.js';
import { isSealed } from '../url/sealed.js';
import { splitSyntax } from '../url/syntax.js';
import { withoutParameters } from '../url/without-parameters.js';
import { fittingCrops } from './fitting-crops.js';
import type { ImageOptions } from './image-plan.js';

/** Whether the URL itself asks for an animation. An uploaded one stays animated under plain `f_auto`. */
export function asksForAnimation({ resourceType, extension, components }: Asset): boolean {
  const isMadeOfVideo = resourceType === 'video' && (extension === 'gif' || /\bf_gif/.test(components.join()));
  return isMadeOfVideo || /\b(fl_(animated|awebp|apng)|f_auto:animated|e_zoompan)/.test(components.join());
}

/** A frame of a video or a page of a PDF is asked for by an image's extension, and without the steps for its format. */
export function asPicture(asset: Asset): Asset {
  const isPicture = asset.resourceType !== 'video' && asset.extension !== 'pdf';
  if (isPicture || isSealed(asset) || asksForAnimation(asset)) return asset;
  return { ...asset, extension: 'jpg', components: withoutParameters(asset.components, ['f', 'sp', 'vc']) };
}

/** Whether the options frame a picture only as CSS can, so that it looks the same without their steps. */
export function framesLikeCss({ crop, gravity, tint, finish }: Plain<ImageOptions>): boolean {
  const hasEffects = splitSyntax([tint, finish]).length > 0;
  return !hasEffects && !gravity && (!crop || fittingCrops.has(crop));
}

/** Whether the source is an SVG, and the options ask for nothing that takes pixels. */
export function staysVector(asset: Asset, options: Plain<ImageOptions>): boolean {
  const name = asset.type === 'fetch' ? asset.publicId : `.${asset.extension}`;
  const hasFormat = options.format || /\bf_/.test(asset.components.join());
  const addsSteps = (options.src || options.asset) && splitSyntax(options.transformation).length > 0;
  return /\.svg(\?|$)/i.test(name) && !hasFormat && !addsSteps && framesLikeCss(options);
}
