import { invalidValue } from '../transformation/components.js';
import { withVideo, type Clip } from './clip.js';
import { filtered } from './graph.js';
import type { Target } from './target.js';

/** GIF counts delays in hundredths of a second. */
const MIN_DELAY_MS = 10;

/** The seconds between the frames that `vs_` keeps: `vs_20` is a count, and `vs_2s` an interval. */
function intervalOf(clip: Clip, written: string | undefined): number {
  if (written === undefined) return 1 / clip.fps;
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(s?)$/.exec(written) ?? [];
  if (!(Number(amount) > 0)) throw invalidValue('vs', written);
  return Math.max(1 / clip.fps, unit ? Number(amount) : clip.duration / Number(amount));
}

/** The frames that `vs_` picks for an animated image, each shown for the `dl_` or else until the next is due. */
export function sampled(clip: Clip, { vs, dl }: Target['params']): Clip {
  if (vs === undefined && dl === undefined) return clip;
  if (dl !== undefined && !/^\d{1,5}$/.test(dl)) throw invalidValue('dl', dl);
  const interval = Math.min(clip.duration, intervalOf(clip, vs));
  const count = Math.ceil(clip.duration / interval - 0.001);
  const delay = Math.max(MIN_DELAY_MS, dl === undefined ? Math.round(interval * 1000) : Number(dl));
  const pick = `select='gte(n+0.5,selected_n*${interval * clip.fps})'`;
  const pace = `settb=1/1000,setpts=N*${delay}`;
  const fps = 1000 / delay;
  return withVideo(clip, filtered([clip.video], `${pick},${pace}`), { fps, duration: count / fps });
}
