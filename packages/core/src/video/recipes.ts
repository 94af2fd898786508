import { fail } from '../error.js';
import { readOffset } from '../spelling/offset.js';
import { withOutput } from '../url/format-quality.js';
import { toComponents } from '../url/steps.js';
import { withoutParameters } from '../url/without-parameters.js';
import type { VideoPlan } from './video-plan.js';

const mostExcerpts = 10;

const isOffset = (text: string): boolean => /^\d+(\.\d+)?[%p]?$/.test(text);

/**
 * A short silent cut: `seconds` from each of `starts`, such as `'0 12 24 36'` or `'10% 50%'`; or with `'auto'`,
 * Cloudinary's own choice. A signed video has none.
 */
export function previewUrl(plan: VideoPlan, starts: string, seconds: number, width: number): string | undefined {
  const { asset, steps } = plan;
  const offsets = starts.match(/[^\s,[\]"]+/g)?.map(readOffset) ?? ['0', '25%', '50%', '75%'];
  const hasValidStarts = starts === 'auto' || (offsets.length <= mostExcerpts && offsets.every(isOffset));
  if (!(hasValidStarts && seconds > 0)) {
    fail(
      'invalid-option',
      `preview takes "auto" or up to ten start times such as "0 12 24", each lasting over 0 s; not "${starts}".`,
    );
  }
  // Each excerpt is cut from the video as it shows, and all are sized alike, as splicing needs.
  const size = { crop: 'limit', width };
  const [first, ...rest] = offsets.map((startOffset) => [steps, { startOffset, duration: seconds }, size]);
  const cut =
    starts === 'auto' || (asset.type || 'upload') !== 'upload'
      ? [steps, `e_preview:duration_${seconds * 4}`, size]
      : [first, rest.map((excerpt) => ({ overlay: `video:${asset.publicId}`, flags: 'splice', steps: excerpt }))];
  const chain = withOutput(
    toComponents([cut, 'ac_none']),
    { format: 'auto', defaultQuality: asset.defaultQuality },
    'auto:video',
  );
  return plan.sealed ? undefined : plan.derivedUrl(chain, 'mp4');
}

/** The WebVTT file that maps times to thumbnails. */
export function thumbnailsUrl(plan: VideoPlan): string | undefined {
  if (plan.sealed || plan.asset.type === 'fetch') return undefined;
  const chain = [...withoutParameters(plan.steps, ['f', 'q', 'vc']), 'fl_sprite'];
  return plan.derivedUrl(chain, 'vtt');
}

export interface Thumbnail {
  start: number;
  /** Its place in the sheet. */
  box: [x: number, y: number, width: number, height: number];
  url: string;
}

/** Reads that file. As Cloudinary's own player does, it takes each sheet to lie beside it. */
export function parseThumbnails(vtt: string, vttUrl: string): Thumbnail[] {
  const [, folder, query] = /^([^?]*\/)[^?]*(.*)/.exec(vttUrl) ?? [];
  return [...vtt.matchAll(/([\d:.]+) --> .*\s+(?:\S*\/)?(\S+)#xywh=(\d+,\d+,\d+,\d+)/g)].map(
    ([, time = '', name, box = '']) => ({
      start: time.split(':').reduce((total, part) => total * 60 + Number(part), 0),
      box: box.split(',').map(Number) as Thumbnail['box'],
      url: `${folder}${name}${query}`,
    }),
  );
}
