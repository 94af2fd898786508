import { badRequest, notImplemented } from '../refusal.js';
import { atRate, joined, soundOf, trimmed, withVideo, type Clip } from './clip.js';
import { namedOptions, numberWithin } from './effect-options.js';
import { filtered, seconds } from './graph.js';

export const isSpliceFlag = (flag: string): boolean => /^splice(:|$)/.test(flag);

/** The seconds of `splice:transition_(name_fade;du_1.5)`, or 0 for a plain cut. */
function overlapOf(flag: string): number {
  if (flag === 'splice') return 0;
  const match = /^splice:transition(?:_\((.*)\))?$/.exec(flag);
  if (!match) throw badRequest(`Invalid flag in transformation: ${flag}`);
  const { name = 'fade', du = '1' } = namedOptions('transition', match[1]?.split(';') ?? [], ['name', 'du']);
  if (name !== 'fade') throw notImplemented(`The transition ${name}`);
  return numberWithin('The duration of a transition', du, 0.01, 60);
}

/** Built from an overlay, because the packaged ffmpeg has no `xfade`. */
function crossFaded(from: Clip, to: Clip): Clip {
  const length = `d=${seconds(from.duration)}`;
  const appearing = filtered([atRate(to, from.fps).video], `format=yuva420p,fade=t=in:${length}:alpha=1`);
  const sounds = [filtered([soundOf(from)], `afade=t=out:${length}`), filtered([soundOf(to)], `afade=t=in:${length}`)];
  return withVideo(from, filtered([from.video, appearing], 'overlay'), {
    audio: (from.audio ?? to.audio) && filtered(sounds, 'amix=inputs=2,volume=2'),
  });
}

/** Joins `added` to the end of `base`, or to its start. */
export function spliced(base: Clip, added: Clip, flag: string, atStart: boolean): Clip {
  if (added.width !== base.width || added.height !== base.height) {
    const sizes = [base, added].map(({ width, height }) => `${width}x${height}`).join(' and ');
    throw badRequest(`Concatenated videos must have the same size, not ${sizes}`);
  }
  const [first, second] = atStart ? [added, base] : [base, added];
  const overlap = overlapOf(flag);
  if (overlap === 0) return joined(base, [first, second]);
  if (overlap >= Math.min(first.duration, second.duration)) {
    throw badRequest(`A transition of ${overlap} seconds must be shorter than each of its videos`);
  }
  const before = first.duration - overlap;
  return joined(base, [
    trimmed(first, { start: 0, duration: before }),
    crossFaded(trimmed(first, { start: before, duration: overlap }), trimmed(second, { start: 0, duration: overlap })),
    trimmed(second, { start: overlap, duration: second.duration - overlap }),
  ]);
}
