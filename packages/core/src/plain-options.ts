import { accessibilityStep } from './image/accessibility.js';
import { effectStep } from './image/effects.js';
import type { ImageOptions } from './image/image-plan.js';
import { vectorizeStep } from './image/vectorize.js';
import type { AssetOptions, Plain } from './url/asset.js';
import type { ResourceType } from './url/parse-url.js';
import type { Steps } from './url/step-types.js';
import { toComponents } from './url/steps.js';
import { deliveryBaseOf, type UrlGenConfig } from './url/url-gen-config.js';

/** url-gen has no getters, and its `toURL` loses what follows a `#`, so its fields are read. */
interface UrlGenFields {
  publicID: string;
  cloudName?: string;
  urlConfig?: UrlGenConfig['url'];
  assetType?: ResourceType;
  deliveryType?: string;
  version?: number | string;
  suffix?: string;
  signature?: string;
  transformation?: Steps;
}

function fromUrlGen(file: UrlGenFields, options: AssetOptions): AssetOptions {
  const cloudName = file.cloudName || options.cloudName || undefined;
  const ownBase = deliveryBaseOf({ cloud: { cloudName }, url: file.urlConfig });
  return {
    asset: null,
    src: null,
    publicId: file.publicID,
    cloudName,
    deliveryBase: (cloudName === options.cloudName && options.deliveryBase) || ownBase,
    resourceType: file.assetType ?? options.resourceType,
    type: file.deliveryType,
    // url-gen's users choose a format by writing it after the ID, so the ID's last dot is left to mean that.
    extension: '',
    version: file.version,
    suffix: file.suffix ?? options.suffix,
    signature: file.signature,
    transformation: [file.transformation, options.transformation],
  };
}

/**
 * Reduces step objects, url-gen objects, effects, `vectorize` and `accessibility` to URL syntax. It stands apart from
 * the builder so that an element that is given none of them need not load it.
 */
export function toPlain<Options extends ImageOptions>(options: Options): Plain<Options> {
  const { asset, vectorize, accessibility } = options;
  const isUrlGen = typeof asset === 'object' && asset && 'toURL' in asset;
  const merged = { ...options, ...(isUrlGen && fromUrlGen(asset as typeof asset & UrlGenFields, options)) };
  // An attribute without a value gives empty text, which asks for the defaults.
  const isTraced = (vectorize === '' || vectorize) && vectorize !== 'false';
  const tint = toComponents([effectStep(options), accessibility && accessibilityStep(accessibility)]);
  return {
    ...merged,
    transformation: toComponents(merged.transformation),
    ...(tint.length > 0 && { tint }),
    ...(isTraced && { finish: vectorizeStep(vectorize), format: options.format || 'svg' }),
  } as Plain<Options>;
}
