// No API tells an account's security settings, so these ask for something and see how it is refused. Each asks for an
// original, or for what cannot exist, so that Cloudinary derives and stores nothing.
import { randomUUID } from 'node:crypto';
import { assetUrl, Deadline, type AssetOptions } from '@cld-elements/core';
import type { Resource } from '../options.js';
import type { Settings } from '../settings.js';
import { unknown, type Finding } from './finding.js';

interface Answer {
  status: number;
  reason: string;
}

const inSecuritySettings = "in the account's security settings";

const unusedName = (): string => `cld-account-check-${randomUUID()}`;

async function ask({ deliveryBase, timeout = 15_000 }: Settings, asset: AssetOptions): Promise<Answer> {
  const deadline = new Deadline(timeout);
  try {
    const { status, headers } = await fetch(assetUrl({ ...asset, deliveryBase }), {
      method: 'HEAD',
      signal: deadline.signal,
    });
    return { status, reason: headers.get('x-cld-error') ?? '' };
  } catch (cause) {
    throw new Error(`${deliveryBase} could not be reached.`, { cause });
  } finally {
    deadline.end();
  }
}

const unclear = (name: Finding['name'], { status, reason }: Answer): Finding =>
  unknown(name, `Cloudinary answered ${[status, reason].join(' ').trim()}.`);

/** Only Cloudinary's own 400 or 404 counts. One from another server, or for an unknown cloud, says nothing. */
const gotPastSecurity = ({ status, reason }: Answer): boolean =>
  (status === 400 || status === 404) && reason !== '' && !/customer|cloud[ _]name/i.test(reason);

const nameOf = ({ public_id, version, format }: Resource): AssetOptions => ({
  publicId: public_id,
  version,
  extension: format,
});

export async function checkLists(settings: Settings): Promise<Finding> {
  const answer = await ask(settings, { type: 'list', publicId: unusedName(), extension: 'json' });
  if (answer.status === 200 || gotPastSecurity(answer)) {
    return { name: 'lists', status: 'ok', summary: 'Lists by tag are delivered.' };
  }
  if (answer.status !== 401 && answer.status !== 403) return unclear('lists', answer);
  return {
    name: 'lists',
    status: 'stops',
    summary: 'Lists by tag are restricted.',
    stops: '<cld-gallery tag>, unless it has server.',
    remedy: `Clear "Resource list" ${inSecuritySettings}, or set server on the gallery.`,
  };
}

export async function checkFetch(settings: Settings): Promise<Finding> {
  const answer = await ask(settings, { type: 'fetch', publicId: `https://${unusedName()}.invalid/picture.jpg` });
  if (gotPastSecurity(answer)) {
    return { name: 'fetch', status: 'ok', summary: 'Pictures from other sites are fetched.' };
  }
  if (!answer.reason.includes('type fetch')) {
    const remedy =
      answer.status === 401 ? `If "Allowed fetch domains" ${inSecuritySettings} lists any, add yours.` : undefined;
    return { ...unclear('fetch', answer), remedy };
  }
  return {
    name: 'fetch',
    status: 'stops',
    summary: 'Fetching from other sites is restricted.',
    stops: 'Any element whose src is not on Cloudinary.',
    remedy: `Clear "Fetched URL" ${inSecuritySettings}, or upload those files.`,
  };
}

export async function checkPdfs(settings: Settings, images: Resource[]): Promise<Finding> {
  const pdf = images.find(({ format }) => format === 'pdf');
  if (!pdf) return unknown('pdf', 'There is no PDF among the latest 500 images. Upload one, and check again.');
  const answer = await ask(settings, nameOf(pdf));
  if (answer.status === 200) return { name: 'pdf', status: 'ok', summary: 'PDF files are delivered.' };
  if (answer.status !== 401) return unclear('pdf', answer);
  return {
    name: 'pdf',
    status: 'stops',
    summary: `"${pdf.public_id}" is not delivered as a PDF.`,
    stops: "The PDF viewer's exports, and <cld-file-link> for a PDF or a ZIP. Pages still show.",
    remedy: `Turn on "Allow delivery of PDF and ZIP files" ${inSecuritySettings}.`,
  };
}

/** A layer that does not exist is a transformation that a strict account refuses, and that no account can carry out. */
export async function checkStrict(settings: Settings, images: Resource[]): Promise<Finding> {
  const image = images.find(({ format, bytes }) => format !== 'pdf' && bytes > 0);
  const asset = image ? nameOf(image) : { publicId: unusedName(), extension: 'jpg' };
  const answer = await ask(settings, { ...asset, transformation: `l_${unusedName()}/fl_layer_apply` });
  if (answer.status === 401 && /transformation/i.test(answer.reason)) {
    return {
      name: 'strict',
      status: 'stops',
      summary: 'Strict transformations are on.',
      stops: 'Every element that shows a picture or a video, unless the page has the signed setting.',
      remedy: `Set signed, with urls.strictTransformations on the server; or turn off "Strict transformations" ${inSecuritySettings}.`,
    };
  }
  // Cloudinary may look for the asset before it looks at the steps.
  if (!image) return unknown('strict', 'The account has no image to try. Upload one, and check again.');
  return gotPastSecurity(answer)
    ? { name: 'strict', status: 'ok', summary: 'Strict transformations are off.' }
    : unclear('strict', answer);
}
