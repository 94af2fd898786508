import type { ReactiveElement } from 'lit';
import { CldError, claimedType, extensionOf, isAccepted } from '@cld-elements/core';
import { OnDemand } from '../../controllers/on-demand.js';
import { ratioOf } from './converters.js';
import type { Entry, Rejection } from './entry.js';

const contentsCode = new OnDemand('the code that reads files', () => import('./contents.js'));
const cropCode = new OnDemand('the cropper', () => import('./crop/crop-dialog.js'));

export interface Limits {
  accept?: string | null;
  maxSize?: number | null;
  minWidth?: number | null;
  maxWidth?: number | null;
  minHeight?: number | null;
  maxHeight?: number | null;
  scaleTo?: number | null;
  crop?: string | number | boolean | null;
}

type InspectingHost = ReactiveElement & Limits;

export const isImage = (file: File): boolean => claimedType(file).startsWith('image/');

/** Whether a file has to be decoded before it can be judged. */
const needsPixels = ({ file }: Entry, limits: Limits): boolean =>
  file instanceof File &&
  isImage(file) &&
  Boolean(limits.scaleTo || limits.minWidth || limits.maxWidth || limits.minHeight || limits.maxHeight);

export const needsCrop = ({ file }: Entry, { crop }: Limits): boolean =>
  Boolean(crop) && file instanceof File && isImage(file);

/** Whether a file has to be read before it can be judged. */
export const needsContents = (entry: Entry, limits: Limits): boolean =>
  entry.file instanceof File && (Boolean(limits.accept) || needsPixels(entry, limits) || needsCrop(entry, limits));

const checkSize = ({ size }: Entry, { maxSize }: Limits): Rejection | undefined =>
  maxSize && size > maxSize ? { key: 'uploadTooLarge', limit: maxSize } : undefined;

/** The extension of a script, or none, says nothing of what a link gives. */
const muteExtension = /^(php|aspx?|ashx|jsp|cgi|\d*)$/;

function inspectLink(url: string, name: string, { accept }: Limits): Rejection | undefined {
  if (!/^https?:\/\/[^\s/]\S*$/i.test(url)) return { key: 'uploadBadLink' };
  const hasPath = /\/\/.+\/./.test(url);
  if (!hasPath || muteExtension.test(extensionOf(name))) return undefined;
  return isAccepted({ name }, accept) ? undefined : { key: 'uploadWrongType' };
}

/** What can be told at once. */
export function inspect(entry: Entry, limits: Limits): Rejection | undefined {
  const { file, name, size } = entry;
  if (typeof file === 'string') return inspectLink(file, name, limits);
  if (!isAccepted({ name, type: file?.type }, limits.accept)) return { key: 'uploadWrongType' };
  if (!size) return { key: 'uploadEmpty' };
  // Scaling or cropping may yet bring it under the limit.
  const mayShrink = (limits.scaleTo && needsPixels(entry, limits)) || needsCrop(entry, limits);
  return mayShrink ? undefined : checkSize(entry, limits);
}

/** A file that is added offline waits for the code that checks it, as it would wait to be sent. */
async function loadWhenOnline<Module>(code: OnDemand<Module>): Promise<Module> {
  try {
    return await code.load();
  } catch (error) {
    if (navigator.onLine) throw error;
    await new Promise((resolve) => addEventListener('online', resolve, { once: true }));
    return code.load();
  }
}

/** What can be told from a file's contents, once the user has cropped it and it has been scaled. */
export async function inspectContents(
  entry: Entry,
  host: InspectingHost,
): Promise<Rejection | 'cancelled' | undefined> {
  try {
    const { checkPixels, isNotAsNamed } = await loadWhenOnline(contentsCode);
    const file = entry.file as File;
    if (host.accept && (await isNotAsNamed(file, claimedType(file)))) return { key: 'uploadNotAsNamed' };
    if (needsCrop(entry, host) && !(await cropEntry(entry, host))) return 'cancelled';
    return (needsPixels(entry, host) ? await checkPixels(entry, host) : undefined) ?? checkSize(entry, host);
  } catch (error) {
    return { key: error instanceof CldError ? 'uploadNetwork' : 'uploadUnreadable' };
  }
}

/** Has the user crop the entry's picture. Resolves to whether they went on. */
async function cropEntry(entry: Entry, host: InspectingHost): Promise<boolean> {
  // Removing the entry aborts this.
  entry.running = new AbortController();
  const options = { ratio: ratioOf(host.crop) || undefined, signal: entry.running.signal };
  const { cropPhoto } = await loadWhenOnline(cropCode);
  const file = await cropPhoto(host, entry.file as File, options);
  if (file) Object.assign(entry, { isUncropped: file === entry.file, file, name: file.name, size: file.size });
  return file !== undefined;
}

/** Refuses a file by giving a message for the user. */
export type Validator = (file: File) => string | false | null | undefined | Promise<string | false | null | undefined>;

/** What the page's own check says. A file that it fails on is not sent, since it may be one that it would refuse. */
export async function askValidator(file: File, validate: Validator): Promise<Rejection | undefined> {
  try {
    const words = await validate(file);
    return words && typeof words === 'string' ? { key: 'uploadNotChecked', words } : undefined;
  } catch (cause) {
    return { key: 'uploadNotChecked', cause };
  }
}
