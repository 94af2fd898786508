import type { ReactiveElement } from '@lit/reactive-element';
import { resolveSrc, type AssetOptions, type ImageOptions, type Plain } from '@cld-elements/core';
import { effectNames } from '../base/effect-names.js';
import { pick } from '../base/property.js';
import { hasRole } from '../base/tree.js';
import { isHeld } from './hold.js';
import type { OnDemand } from './on-demand.js';
import { deliverySettings, readSetting, type DeliverySettings } from './settings.js';
import { signingCode } from './signing-code.js';
import type { Planner } from './signing/needs.js';

/** The code that adds a host's `<cld-transformation>` children to its options, and reduces all steps to URL syntax. */
export type StepReader = OnDemand<{
  withSteps<Options extends ImageOptions>(host: ReactiveElement, options: Options): Plain<Options>;
}>;

export const assetNames = ['publicId', 'src', 'asset', 'version', 'type', 'suffix', 'token', 'transformation'] as const;

type AssetHost = ReactiveElement & Pick<AssetOptions, (typeof assetNames)[number]>;

/** Whether anything is given as an object or a child, where most pages give text. */
function hasTypedSteps(host: Element, options: ImageOptions): boolean {
  const { transformation, asset, vectorize, accessibility } = options;
  if (transformation instanceof Object || 'toURL' in Object(asset)) return true;
  if (vectorize != null || accessibility != null || effectNames.some((name) => options[name] != null)) return true;
  return [...host.children].some((child) => hasRole(child, 'step'));
}

/** Turns an element's properties, settings and children into the options from which core builds URLs. */
export class AssetSource {
  constructor(
    private readonly host: AssetHost,
    private readonly stepReader: StepReader,
  ) {}

  /**
   * The asset with its settings and steps, and the element's `own` options. It gives nothing while no asset is named,
   * while it is held back, or while code for its steps is on its way.
   */
  read<Own extends ImageOptions>(own: Own): Plain<Own & ImageOptions> | undefined {
    const { host } = this;
    const { publicId, src, asset } = host;
    if (!(publicId || src || asset) || isHeld(host)) return undefined;
    const options = {
      ...pick(host, assetNames),
      src: src && resolveSrc(src, host.baseURI),
      ...deliverySettings(host),
      ...own,
    };
    if (!hasTypedSteps(host, options)) return options as Plain<Own & ImageOptions>;
    return this.stepReader.require(host)?.withSteps(host, options);
  }

  /**
   * The options from which working URLs are built. Where `server` must first sign all that `plan` gives, there are none
   * until the host is near and it has.
   */
  signed<Options extends Plain<ImageOptions>>(
    options: Options,
    plan: Planner<Options>,
    isNear: boolean,
  ): Options | undefined {
    const { host } = this;
    const { type, token, src, asset, signed } = options as Options & DeliverySettings;
    const isAuthenticated = type === 'authenticated' && !token && !src && !asset && readSetting(host, 'server');
    if (!signed && !isAuthenticated) return options;
    return signingCode.require(host)?.signerOf(host).options(options, plan, isNear);
  }
}
