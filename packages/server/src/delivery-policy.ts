import { looksLikeStep, widthFor, type ParsedUrl } from '@cld-elements/core';
import { ownStepsOf, spellingsOf, widthsFor, withUsualShapes, type SitePolicy } from './own-steps.js';
import { refuse } from './refusal.js';

/** What may be delivered. Each distinct URL costs a credit, so all that is not named here is refused. */
export interface DeliveryPolicy extends SitePolicy {
  /** The folders whose assets it covers. `''` means all. */
  folders: readonly string[];
  /** The steps that may come before the responsive width, format and quality: exact URL syntax, or a test. */
  transformations?: readonly string[] | ((steps: string, publicId: string) => boolean);
}

const nothing: DeliveryPolicy = { folders: [] };

const pictureExtensions = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif', 'svg', 'pdf', 'heic'];
const mediaExtensions = ['mp4', 'mov', 'webm', 'mkv', 'mp3', 'm4a', 'ogg', 'wav', 'vtt', 'm3u8', 'ts'];
const usualExtensions = new Set(['', ...pictureExtensions, ...mediaExtensions]);

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function allowsSteps(url: ParsedUrl, policy: DeliveryPolicy): boolean {
  const readings = [...new Set(ownStepsOf(url, policy))];
  const { transformations: allowed = [] } = policy;
  if (readings.includes('')) return true;
  if (typeof allowed === 'function') return readings.flatMap(spellingsOf).some((steps) => allowed(steps, url.publicId));
  const listed = allowed.map(withUsualShapes);
  return readings.some((steps) => listed.includes(withUsualShapes(steps)));
}

const isIn = (publicId: string, folder: string): boolean => publicId.startsWith(folder.replace(/\/*$/, '/'));

/** Throws a refusal unless the policy under the handler's `option` covers an asset's folder. */
export function checkFolder(publicId: string, option: string, { folders }: DeliveryPolicy = nothing): void {
  if (folders.some((folder) => !folder || isIn(publicId, folder))) return;
  refuse(`The server does not serve this folder. Add it to ${option}.folders.`);
}

/**
 * A signature covers neither the type nor the version. One for the ID `w_9000/hat` would also open `hat` at that width,
 * and one for an ID that starts like a URL would have Cloudinary fetch it. So `''` does not cover such a folder.
 */
export function checkUnambiguous(publicId: string, option: string, { folders }: DeliveryPolicy = nothing): void {
  const isRemote = /^https?:/i.test(publicId);
  const readsAsStep = publicId.includes('/') && looksLikeStep.test(publicId);
  const isNamed = folders.some((folder) => folder && isIn(publicId, folder)) && !publicId.includes('/..');
  if ((isRemote || readsAsStep) && !isNamed) {
    refuse(`The server signs for this ${isRemote ? 'site' : 'folder'} only when ${option}.folders names it.`);
  }
}

function checkAsset(url: ParsedUrl, option: string, policy: DeliveryPolicy): void {
  if (url.signature || url.suffix || !usualExtensions.has(url.extension)) {
    refuse('The server takes only unsigned URLs with no suffix, in the usual formats.');
  }
  checkFolder(url.publicId, option, policy);
  // These would have Cloudinary fetch from anywhere. Escapes are undone first, twice, as Cloudinary would.
  const steps = unescaped(unescaped(url.transformation.join('/')));
  if (/fetch:|fn_/i.test(steps)) refuse('The server serves no remote layer or function.');
}

function refuseSteps(url: ParsedUrl, option: string, policy: DeliveryPolicy): never {
  const [steps = ''] = ownStepsOf(url, policy);
  const endsAsOurs = /(^|\/)(c_limit,w_\d+|q_[\w:]+)$/.test(steps);
  const other = endsAsOurs ? `, or name the site's imageWidths, videoWidths and quality in ${option}` : '';
  refuse(`The server does not allow "${steps.slice(0, 200)}". Add it to ${option}.transformations${other}.`);
}

/** Throws a refusal unless the policy under the handler's `option` covers a URL exactly. */
export function checkDelivery(url: ParsedUrl, option: string, policy = nothing): void {
  checkAsset(url, option, policy);
  if (!allowsSteps(url, policy)) refuseSteps(url, option, policy);
}

/** The same URL with its last width raised to the next of a ladder. */
function atNextWidth(url: ParsedUrl, widths: number[]): ParsedUrl {
  const widthStep = /^c_limit,w_([1-9]\d*)$/;
  const index = url.transformation.findLastIndex((step) => widthStep.test(step));
  const width = Number(widthStep.exec(url.transformation[index] ?? '')?.[1]);
  if (!(width <= Math.max(...widths))) return url;
  return { ...url, transformation: url.transformation.with(index, `c_limit,w_${widthFor(width, widths)}`) };
}

/**
 * The URL that the proxy fetches for one that it is asked for, or a refusal.
 *
 * An element that knows its asset's width asks for no more than that. Since `c_limit` never enlarges, the next width of
 * the ladder gives the same picture, and however many widths a visitor tries, only the ladder's are ever made.
 */
export function proxiedUrl(url: ParsedUrl, policy = nothing): ParsedUrl {
  checkAsset(url, 'proxy', policy);
  if (allowsSteps(url, policy)) return url;
  const rounded = atNextWidth(url, widthsFor(url, policy));
  if (!allowsSteps(rounded, policy)) refuseSteps(rounded, 'proxy', policy);
  return rounded;
}
