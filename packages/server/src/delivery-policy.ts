import { defaultWidths, placeholders, widthFor, type ParsedUrl } from '@cld-elements/core';
import { refuse } from './refusal.js';

/** What may be delivered. Each distinct URL costs a credit, so all that is not named here is refused. */
export interface DeliveryPolicy {
  /** The folders whose assets it covers. `''` means all. */
  folders: readonly string[];
  /** The steps that may come before the responsive width, format and quality: exact URL syntax, or a test. */
  transformations?: readonly string[] | ((steps: string, publicId: string) => boolean);
}

const optional = (step: string): string => `(${step}(/|$))?`;
const sized = optional(`c_limit,w_(${defaultWidths.join('|')})`) + optional('f_auto(:video)?') + '(q_auto)?';
/** A stream, one of its few renditions, or the scrubber's thumbnails. */
const ofVideo = 'sp_auto(/pg_([1-9]|1\\d))?|fl_sprite';
const endings = [...Object.values(placeholders), ofVideo, sized].join('|');

/** What the elements add by themselves: a poster's frame, a 16:9 crop, and then one of the endings. */
const standardSteps = new RegExp(`(^|/)${optional('so_50p')}${optional('ar_16:9,c_fill')}(${endings})$`);

const pictureExtensions = ['jpg', 'jpeg', 'png', 'gif', 'webp', 'avif', 'svg', 'pdf'];
const mediaExtensions = ['mp4', 'mov', 'webm', 'mp3', 'm4a', 'ogg', 'wav', 'vtt', 'm3u8', 'ts'];
const usualExtensions = new Set(['', ...pictureExtensions, ...mediaExtensions]);

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** The steps that the page's author added. */
const ownSteps = ({ transformation }: ParsedUrl): string => transformation.join('/').replace(standardSteps, '');

function allowsSteps(url: ParsedUrl, policy?: DeliveryPolicy): boolean {
  const steps = ownSteps(url);
  const allowed = policy?.transformations ?? [];
  if (!steps) return true;
  return typeof allowed === 'function' ? allowed(steps, url.publicId) : allowed.includes(steps);
}

/** Throws a refusal unless the policy under the handler's `option` covers an asset's folder. */
export function checkFolder(publicId: string, option: string, policy?: DeliveryPolicy): void {
  if (policy?.folders.some((folder) => !folder || publicId.startsWith(folder.replace(/\/*$/, '/')))) return;
  refuse(`The server does not serve this folder. Add it to ${option}.folders.`);
}

function checkAsset(url: ParsedUrl, option: string, policy?: DeliveryPolicy): void {
  if (url.signature || url.suffix || !usualExtensions.has(url.extension)) {
    refuse('The server takes only unsigned URLs with no suffix, in the usual formats.');
  }
  checkFolder(url.publicId, option, policy);
  // These would have Cloudinary fetch from anywhere. Escapes are undone first, twice, as Cloudinary would.
  if (/fetch:|fn_/i.test(unescaped(unescaped(ownSteps(url))))) refuse('The server serves no remote layer or function.');
}

function refuseSteps(url: ParsedUrl, option: string): never {
  refuse(`The server does not allow "${ownSteps(url).slice(0, 200)}". Add it to ${option}.transformations.`);
}

/** Throws a refusal unless the policy under the handler's `option` covers a URL exactly. */
export function checkDelivery(url: ParsedUrl, option: string, policy?: DeliveryPolicy): void {
  checkAsset(url, option, policy);
  if (!allowsSteps(url, policy)) refuseSteps(url, option);
}

/** The same URL with its last width raised to the next of the default ones. */
function atDefaultWidth(url: ParsedUrl): ParsedUrl {
  const widthStep = /^c_limit,w_([1-9]\d*)$/;
  const index = url.transformation.findLastIndex((step) => widthStep.test(step));
  const width = Number(widthStep.exec(url.transformation[index] ?? '')?.[1]);
  if (!(width <= Math.max(...defaultWidths))) return url;
  return { ...url, transformation: url.transformation.with(index, `c_limit,w_${widthFor(width, defaultWidths)}`) };
}

/**
 * The URL that the proxy fetches for one that it is asked for, or a refusal.
 *
 * An element that knows its asset's width asks for no more than that. Since `c_limit` never enlarges, the next default
 * width gives the same picture, and however many widths a visitor tries, only the default ones are ever made.
 */
export function proxiedUrl(url: ParsedUrl, policy?: DeliveryPolicy): ParsedUrl {
  checkAsset(url, 'proxy', policy);
  if (allowsSteps(url, policy)) return url;
  const rounded = atDefaultWidth(url);
  if (!allowsSteps(rounded, policy)) refuseSteps(rounded, 'proxy');
  return rounded;
}
