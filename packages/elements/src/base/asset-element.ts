import { CldError } from '../../../core/src/error.js';
import type { ImageOptions } from '../../../core/src/image/image-plan.js';
import type { AssetRecord, Plain, UrlGenAsset } from '../../../core/src/url/asset.js';
import type { Steps } from '../../../core/src/url/step-types.js';
import { refreshAll } from '../settings/page.js';
import { readSetting } from '../settings/read-setting.js';
import type { withSteps } from '../transformation/with-steps.js';
import { CldElement } from './cld-element.js';
import { declareProperties, object, text } from './properties.js';

let stepReader: typeof withSteps | undefined;

/** Whether a child is a step, also before its tag is defined and under another tag name. */
export const isStep = (child: Element): boolean => child.localName === 'cld-transformation' || 'step' in child;

/** An element that shows one Cloudinary asset. */
export class AssetElement extends CldElement {
  static {
    declareProperties(this, {
      cloudName: text,
      deliveryBase: text,
      publicId: text,
      src: text,
      asset: object,
      version: text,
      type: text,
      suffix: text,
      token: text,
      transformation: text,
    });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  declare deliveryBase?: string | null;
  /** The asset's public ID, as literal text and without a file extension. */
  declare publicId?: string | null;
  /** A Cloudinary URL, or any other URL to deliver through `fetch`. It beats `public-id`. */
  declare src?: string | null;
  /** An Upload or Admin API result, or a url-gen asset. It beats `src`. */
  declare asset?: AssetRecord | UrlGenAsset | null;
  /** The version that goes with `public-id`. */
  declare version?: string | number | null;
  /** The delivery type that goes with `public-id`: `upload` by default, `private` or `authenticated`. */
  declare type?: string | null;
  /** A readable last segment for the URL, for search engines. */
  declare suffix?: string | null;
  /** An access token, the value of `__cld_token__`. */
  declare token?: string | null;
  /** Steps in URL syntax. The property also takes step objects and url-gen actions. */
  declare transformation?: Steps;

  /**
   * The asset with its settings and steps, or nothing while none is named or `load` is fetching the code for typed steps.
   * @internal
   */
  protected assetOptions<Own extends ImageOptions>(
    own: Own,
    load: () => Promise<{ withSteps: typeof withSteps }>,
  ): Plain<Own & ImageOptions> | undefined {
    const { publicId, src, asset, version, type, suffix, token, transformation } = this;
    if (!(publicId || src || asset)) return;
    const options = {
      cloudName: readSetting(this, 'cloudName'),
      deliveryBase: readSetting(this, 'deliveryBase'),
      src: src && /^[./]/.test(src) ? new URL(src, this.baseURI).href : src,
      ...{ publicId, asset, version, type, suffix, token, transformation },
      ...own,
    };
    const typed = transformation instanceof Object || 'toURL' in Object(asset) || own.vectorize != null;
    if (!typed && ![...this.children].some(isStep)) return options as Plain<Own & ImageOptions>;
    if (stepReader) return stepReader(this, options);
    load().then(
      (module) => {
        if (stepReader) return;
        stepReader = module.withSteps;
        refreshAll();
      },
      () => this.fail(new CldError('network', 'Could not load the code for steps. Check the connection.')),
    );
  }
}
