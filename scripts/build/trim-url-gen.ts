import type { Plugin } from 'vite';

const unusedMethods =
  'sign|toURL|set(URLConfig|PublicID|CloudConfig|DeliveryType|Suffix|Signature|Version|AssetType)|validateAssetForURLCreation';

/** Each edit makes a branch that core never takes visibly dead, so that the bundler drops it with its imports. */
const edits: [RegExp, string][] = [
  // Core always passes its steps as a string. The other branch escapes wrongly and adds the tracking code.
  [/typeof transformation === 'string'/, 'true'],
  [/transformation \? transformation\.toString\(\) : ''/, 'transformation'],
  [/^import (URLConfig|\{ getSDKAnalyticsSignature \}) .*$/gm, ''],
  // Core always gives the types and an escaped ID, and sees to the delivery base and the version itself.
  [/handle(Asset|Delivery)Type(?=\(this)|(?<=publicID)\.replace\(\/,.*?\)/g, ''],
  [/this\.setURLConfig\(urlConfig\);/, ''],
  [/this\.setPublicID\(publicID\)/, 'this.publicID = publicID'],
  [/this\.setCloudConfig\(cloudConfig\)/, 'this.cloudName = cloudConfig.cloudName'],
  [/if \(!this\.publicID\)/, 'if (false)'],
  [/getUrlPrefix\(this.*\)/, 'this.cloudName'],
  [/getUrlVersion\(this.*\)/, 'this.version && `v${this.version}`'],
  [/this\.urlConfig\.(useRootPath|shorten)/g, 'false'],
  [/this\.(apiKey|apiSecret|authToken) = .*/g, ''],
  // Core checks the same things first, with better messages.
  [/this\.validateAssetForURLCreation\(\);|throw new Error\(`URL Suffix.*/g, ''],
  [new RegExp(String.raw`^ {4}(${unusedMethods})\(.*\{\r?\n[^]*?^ {4}\}`, 'gm'), ''],
];

/** Bundles url-gen's `CloudinaryFile` without what core cannot reach, which is over half of it. */
export const trimUrlGen = (): Plugin => ({
  name: 'trim-url-gen',
  transform(code, id) {
    if (!id.endsWith('/url-gen/assets/CloudinaryFile.js')) return;
    for (const [pattern, replacement] of edits) {
      if (code.search(pattern) < 0) this.error(`CloudinaryFile has changed: ${pattern} no longer matches.`);
      code = code.replace(pattern, replacement);
    }
    return { code, map: null };
  },
});
