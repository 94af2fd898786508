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
import { propertiesOf, type ServerTag, type Surroundings } from '../../controllers/shells/server-tag.js';
import type { CldTransformation } from './transformation.js';

type Named = Pick<AssetOptions, (typeof assetNames)[number]>;

const cannotKnow = (what: string): never => fail('invalid-option', `Only a browser can tell ${what}.`);

function stepsIn({ children }: ServerTag, around: Surroundings): StepObject[] {
  return children.flatMap((child): StepObject[] => {
    if (child.tagName !== 'cld-transformation') return [];
    const stepElement = (around.stepElement ?? cannotKnow('what a step means')) as typeof CldTransformation;
    const { media, ...parameters } = propertiesOf(stepElement, child);
    if (media) cannotKnow('whether a step with media applies');
    return [{ ...(parameters as StepObject), steps: stepsIn(child, around) }];
  });
}

/** The signer, where this asset needs it. It throws if that is missing. */
function signerFor(options: Plain<ImageOptions>, { settings, sign }: Surroundings): Surroundings['sign'] {
  const mayBeAuthenticated = options.type || options.src || options.asset;
  if (!mayBeAuthenticated && !sign && !settings.signed) return undefined;
  const asset = resolveAsset(options);
  if (isSealed(asset)) return undefined;
  // A token expires, where a signature beside it would open the asset for good.
  if (asset.type === 'authenticated') return asset.token ? undefined : cannotKnow('who may see an authenticated asset');
  if (!isOwnAsset(asset, options) || settings.signed === false) return undefined;
  if (asset.type === 'private' && sign) cannotKnow('who may see a private asset of a strict account');
  if (settings.signed && !sign) fail('invalid-option', 'Its URLs must be signed. Give the sign option.');
  return sign;
}

/** Without the keys that have no value. The builder copies its options many times, and a small object copies fast. */
function merged<Whole>(...parts: object[]): Whole {
  const whole: Record<string, unknown> = {};
  for (const part of parts as Record<string, unknown>[]) {
    for (const name in part) if (part[name] !== undefined) whole[name] = part[name];
  }
  return whole as Whole;
}

/** A tag's asset with its settings and steps, and its `own` options. It throws where a server cannot know the URLs. */
export function serverAsset<Own extends ImageOptions>(
  element: Named,
  own: Own,
  { tag, around }: { tag: ServerTag; around: Surroundings },
): Plain<Own & ImageOptions> & { signed?: boolean } {
  const { publicId, src, asset, transformation } = element;
  if (!(publicId || src || asset)) fail('invalid-asset', 'It has no public-id and no src.');
  if (src && !asset && /^[./]/.test(src)) cannotKnow('what a relative src is relative to');
  const { cloudName, deliveryBase, imageWidths, videoWidths, quality } = around.settings;
  const site = { cloudName, deliveryBase, imageWidths, videoWidths, defaultQuality: quality };
  const steps = { transformation: [transformation, stepsIn(tag, around)] };
  const options = toPlain(merged<Own & ImageOptions>(pick(element, assetNames), site, own, steps));
  const sign = signerFor(options, around);
  return sign ? { ...options, sign, signed: true } : options;
}

/** Throws where a component among a tag's children may render steps, which would make it another picture. */
export function requireKnownChildren({ children }: ServerTag): void {
  for (const child of children) {
    if (child.tagName === '#unknown') cannotKnow('what a component inside it renders');
    requireKnownChildren(child);
  }
}
