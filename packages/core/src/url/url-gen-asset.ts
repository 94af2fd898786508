import type { AssetOptions, UrlGenAsset } from './asset.js';
import { fileExtension, parseUrl, type ResourceType } from './parse-url.js';
import type { Steps } from './step-types.js';
import { deliveryBaseOf, type UrlGenConfig } from './url-gen-config.js';

/** url-gen has no getters, and its `toURL` loses what follows a `#`, so its fields are read. */
interface UrlGenFields extends UrlGenAsset {
  publicID: string;
  cloudName?: string;
  urlConfig?: UrlGenConfig['url'] & { forceVersion?: boolean; queryParams?: string | Record<string, string> };
  assetType?: ResourceType;
  deliveryType?: string;
  version?: number | string;
  suffix?: string;
  signature?: string;
  transformation?: Steps;
}

const withoutTracking = (query: string): string =>
  query
    .split('&')
    .filter((pair) => pair && !pair.startsWith('_a='))
    .join('&');

function queryOf({ urlConfig }: UrlGenFields): string {
  const given = urlConfig?.queryParams ?? '';
  return withoutTracking(typeof given === 'string' ? given : `${new URLSearchParams(given)}`);
}

/** Whether a token is for one URL, or for a pattern that more steps might fall outside of. */
function bindsPath(token: string): boolean {
  const patterns = /\bacl=([^~]*)/.exec(token)?.[1]?.replace(/%2f/gi, '/').split('!') ?? [];
  const coversAnySteps = (pattern: string): boolean =>
    pattern.endsWith('*') && !/\/(upload|private|authenticated|fetch)\/[^*]/.test(pattern);
  return !patterns.some(coversAnySteps);
}

/** url-gen's users write the version before an ID, and choose a format by writing it after. */
function nameOf(file: UrlGenFields): Pick<AssetOptions, 'publicId' | 'version' | 'extension'> {
  const { publicID, assetType, deliveryType, suffix } = file;
  const [, ownVersion, name = publicID] = (!file.version && /^v(\d+)\/(.+)/.exec(publicID)) || [];
  const mayHaveExtension = assetType !== 'raw' && deliveryType !== 'fetch' && !suffix;
  const found = mayHaveExtension ? fileExtension.exec(name) : null;
  return { publicId: name.slice(0, found?.index), extension: found?.[1] ?? '', version: file.version ?? ownVersion };
}

/** A signature holds only for url-gen's own spelling of the path, so that is kept, byte for byte. */
function vouchedUrl(file: UrlGenFields, ownBase: string | undefined, base: string | undefined): string {
  const [location = ''] = file.toURL().split('?');
  const start = parseUrl(location, { deliveryBase: ownBase })?.deliveryBase;
  const path = base && start ? base.replace(/\/+$/, '') + location.slice(start.length) : location;
  return [path, queryOf(file)].filter(Boolean).join('?');
}

/** The options that mean what a url-gen asset's own `toURL()` does, less its tracking code. */
export function readUrlGenAsset(asset: UrlGenAsset, options: AssetOptions): AssetOptions {
  const file = asset as UrlGenFields;
  const cloudName = file.cloudName || options.cloudName || undefined;
  const ownBase = deliveryBaseOf({ cloud: { cloudName }, url: file.urlConfig });
  const deliveryBase = (cloudName === options.cloudName && options.deliveryBase) || ownBase;
  const place = { asset: null, src: null, cloudName, deliveryBase };

  const query = queryOf(file);
  const token = new URLSearchParams(query).get('__cld_token__');
  const isVouchedFor = file.signature || (token && bindsPath(token));
  if (isVouchedFor && file.cloudName) return { ...place, src: vouchedUrl(file, ownBase, deliveryBase) };
  return {
    ...place,
    ...nameOf(file),
    resourceType: file.assetType ?? options.resourceType,
    type: file.deliveryType,
    forceVersion: file.urlConfig?.forceVersion !== false && !/^v\d/.test(file.publicID),
    suffix: file.suffix ?? options.suffix,
    signature: file.signature,
    query: [query, options.query].filter(Boolean).join('&'),
    transformation: [file.transformation, options.transformation],
  };
}
