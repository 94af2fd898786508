import { accessibilityStep } from './image/accessibility.js';
import { effectStep } from './image/effects.js';
import type { ImageOptions } from './image/image-plan.js';
import { vectorizeStep } from './image/vectorize.js';
import type { Plain } from './url/asset.js';
import { checkComponents } from './url/refusals.js';
import { toComponents } from './url/steps.js';
import { readUrlGenAsset } from './url/url-gen-asset.js';

/**
 * Reduces step objects, url-gen objects, effects, `vectorize` and `accessibility` to URL syntax. It stands apart from
 * the builder so that an element that is given none of them need not load it.
 */
export function toPlain<Options extends ImageOptions>(options: Options): Plain<Options> {
  const { asset, vectorize, accessibility } = options;
  const isUrlGen = typeof asset === 'object' && asset && 'toURL' in asset;
  const merged = { ...options, ...(isUrlGen && readUrlGenAsset(asset, options)) };
  // An attribute without a value gives empty text, which asks for the defaults.
  const isTraced = (vectorize === '' || vectorize) && vectorize !== 'false';
  const tint = toComponents([effectStep(options), accessibility && accessibilityStep(accessibility)]);
  return {
    ...merged,
    check: checkComponents,
    transformation: toComponents(merged.transformation),
    ...(tint.length > 0 && { tint }),
    ...(isTraced && { finish: vectorizeStep(vectorize), format: options.format || 'svg' }),
  } as Plain<Options>;
}
