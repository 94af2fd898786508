import {
  CldError,
  type AssetRecord,
  type HeaderSource,
  type ImageOptions,
  type Plain,
  type Steps,
  type UrlGenAsset,
} from '@cld-elements/core';
import { isHeld } from '../controllers/hold.js';
import { readSetting } from '../controllers/settings.js';
import { CldElement } from './cld-element.js';
import { declareProperties, object, text, valuesOf } from './properties.js';

/** Reduces an element's options to what the URL builder reads. It gives nothing while it waits for signatures. */
export type StepReader = <Options extends ImageOptions>(
  host: AssetElement,
  options: Options,
) => Plain<Options> | undefined;

const assetProperties = {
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
};

const stepReaders = new WeakMap<object, StepReader>();

/** Whether a child is a step, also before its tag is defined and under another tag name. */
export const isStep = (child: Element): boolean => child.localName === 'cld-transformation' || 'step' in child;

/** An element that shows one Cloudinary asset. */
export class AssetElement extends CldElement {
  static {
    declareProperties(this, { ...assetProperties, server: text, headers: object });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  declare deliveryBase?: string | null;
  /** The base URL of the server package's routes. It signs the URLs of an `authenticated` image or video. */
  declare server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  declare headers?: HeaderSource | null;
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
   * The asset with its settings and steps, or nothing while none is named, a moderation holds it back, or `load` is
   * fetching the code for typed steps and signatures.
   * @internal
   */
  protected assetOptions<Own extends ImageOptions>(
    own: Own,
    load: () => Promise<{ withSteps: StepReader }>,
  ): Plain<Own & ImageOptions> | undefined {
    const { publicId, src, asset, type, transformation } = this;
    if (!(publicId || src || asset) || isHeld(this)) return;
    const options = {
      ...valuesOf<ImageOptions>(this, assetProperties),
      cloudName: readSetting(this, 'cloudName'),
      deliveryBase: readSetting(this, 'deliveryBase'),
      src: src && /^[./]/.test(src) ? new URL(src, this.baseURI).href : src,
      ...own,
    };
    const typed =
      transformation instanceof Object || 'toURL' in Object(asset) || (own.vectorize ?? own.accessibility) != null;
    if (!typed && type !== 'authenticated' && ![...this.children].some(isStep))
      return options as Plain<Own & ImageOptions>;
    const stepReader = stepReaders.get(this.constructor);
    if (stepReader) return stepReader(this, options);
    load().then(
      (module) => {
        stepReaders.set(this.constructor, module.withSteps);
        this.requestUpdate();
      },
      () => this.fail(new CldError('network', 'Could not load the code for steps. Check the connection.')),
    );
  }
}
