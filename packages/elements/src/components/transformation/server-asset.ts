// What `AssetSource` does for an element, done on a server for its tag.
import {
  fail,
  isOwnAsset,
  isSealed,
  resolveAsset,
  toPlain,
  type AssetOptions,
  type ImageOptions,
  type Plain,
  type StepObject,
} from '@cld-elements/core';
import { pick } from '../../base/property.js';
import { assetNames } from '../../controllers/asset-source.js';
import type { DeliverySettings } from '../../controllers/settings.js';
import { propertiesOf, type ServerTag, type Surroundings } from '../../controllers/shells/server-tag.js';
import { CldTransformation } from './transformation.js';

type Named = Pick<AssetOptions, (typeof assetNames)[number]>;

const cannotKnow = (what: string): never => fail('invalid-option', `Only a browser can tell ${what}.`);

function stepsIn({ children }: ServerTag): StepObject[] {
  return children.flatMap((child): StepObject[] => {
    if (child.tagName !== 'cld-transformation') return [];
    const { media, ...parameters } = propertiesOf(CldTransformation, child);
    if (media) cannotKnow('whether a step with media applies');
    return [{ ...(parameters as StepObject), steps: stepsIn(child) }];
  });
}

/** The signer, where this asset needs it. It throws if that is missing. */
function signerFor(options: Plain<ImageOptions>, { settings, sign }: Surroundings): Surroundings['sign'] {
  const asset = resolveAsset(options);
  if (isSealed(asset)) return undefined;
  if (asset.type === 'authenticated' && !asset.token) cannotKnow('who may see an authenticated asset');
  if (!isOwnAsset(asset, options) || settings.signed === false) return undefined;
  if (settings.signed && !sign) fail('invalid-option', 'Its URLs must be signed. Give the sign option.');
  return sign;
}

/** A tag's asset with its settings and steps, and its `own` options. It throws where a server cannot know the URLs. */
export function serverAsset<Own extends ImageOptions>(
  element: Named,
  own: Own,
  { tag, around }: { tag: ServerTag; around: Surroundings },
): Plain<Own & ImageOptions> & DeliverySettings {
  const { publicId, src, asset, transformation } = element;
  if (!(publicId || src || asset)) fail('invalid-asset', 'It has no public-id and no src.');
  if (src && !asset && /^[./]/.test(src)) cannotKnow('what a relative src is relative to');
  const { cloudName, deliveryBase, imageWidths, videoWidths, quality } = around.settings;
  const options = toPlain<Own & ImageOptions>({
    ...pick(element, assetNames),
    cloudName,
    deliveryBase,
    imageWidths,
    videoWidths,
    defaultQuality: quality,
    ...own,
    transformation: [transformation, stepsIn(tag)],
  });
  const sign = signerFor(options, around);
  return { ...options, sign, signed: sign !== undefined } as Plain<Own & ImageOptions> & DeliverySettings;
}

/** Throws where a component among a tag's children may render steps, which would make it another picture. */
export function requireKnownChildren({ children }: ServerTag): void {
  for (const child of children) {
    if (child.tagName === '#unknown') cannotKnow('what a component inside it renders');
    requireKnownChildren(child);
  }
}
