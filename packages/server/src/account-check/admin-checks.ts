// What the Admin API says of an account. Every call only reads.
import { formatBytes } from '@cld-elements/core';
import { callAdmin, isNotFound } from '../admin-api.js';
import type { Resource } from '../options.js';
import type { Settings } from '../settings.js';
import { unknown, type Finding } from './finding.js';

interface Usage {
  plan?: string;
  media_limits?: Record<string, number | undefined>;
}

/** The account's latest uploaded images, among which PDFs count. */
export async function recentImages(settings: Settings): Promise<Resource[]> {
  const query = { max_results: 500 };
  const { resources } = await callAdmin<{ resources?: Resource[] }>(settings, ['resources', 'image', 'upload'], {
    query,
  });
  return resources ?? [];
}

export async function checkFolders(settings: Settings): Promise<Finding> {
  const query = { settings: true };
  const reply = await callAdmin<{ settings?: { folder_mode?: string } }>(settings, ['config'], { query });
  const mode = reply.settings?.folder_mode;
  if (!mode) return unknown('folders', 'Cloudinary did not name the mode.');
  const meaning =
    mode === 'fixed' ? 'A folder is the start of a public ID.' : 'A folder need not be part of a public ID.';
  return { name: 'folders', status: 'ok', summary: `The mode is ${mode}. ${meaning}`, values: { mode } };
}

const inMegapixels = (pixels?: number): string =>
  pixels ? `${pixels / 1e6} megapixels` : 'an unknown number of pixels';
const inBytes = (bytes?: number): string => (bytes ? formatBytes(bytes, 'en') : 'an unknown size');

export async function checkCaps(settings: Settings): Promise<Finding> {
  const { plan = 'not named', media_limits: limits } = await callAdmin<Usage>(settings, ['usage']);
  if (!limits) return unknown('caps', 'The usage report has no limits.');
  const values = {
    plan,
    imageBytes: limits.image_max_size_bytes,
    videoBytes: limits.video_max_size_bytes,
    rawBytes: limits.raw_max_size_bytes,
    imagePixels: limits.image_max_px,
    animatedPixels: limits.asset_max_total_px,
  };
  const summary = [
    `The plan is ${plan}.`,
    `An image may have ${inBytes(values.imageBytes)} and ${inMegapixels(values.imagePixels)}.`,
    `An animation may have ${inMegapixels(values.animatedPixels)} in all of its frames.`,
    `A video may have ${inBytes(values.videoBytes)}, and any other file ${inBytes(values.rawBytes)}.`,
    'Cloudinary does not tell how large a video it transforms on request.',
  ].join(' ');
  return { name: 'caps', status: 'ok', summary, values };
}

export async function checkPreset(settings: Settings, preset?: string): Promise<Finding> {
  if (!preset) return unknown('preset', 'Name one with --preset.');
  const stopping = { name: 'preset', status: 'stops', stops: 'Uploads with upload-preset.' } as const;
  try {
    const { unsigned } = await callAdmin<{ unsigned?: boolean }>(settings, ['upload_presets', preset]);
    if (unsigned) return { name: 'preset', status: 'ok', summary: `"${preset}" takes unsigned uploads.` };
    const remedy = 'Set its signing mode to "Unsigned" in the upload settings, or give the element signature-endpoint.';
    return { ...stopping, summary: `"${preset}" takes only signed uploads.`, remedy };
  } catch (error) {
    if (!isNotFound(error)) throw error;
    return {
      ...stopping,
      summary: `There is no preset "${preset}".`,
      remedy: 'Add an unsigned one in the upload settings.',
    };
  }
}
