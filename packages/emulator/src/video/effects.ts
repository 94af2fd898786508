import { borderColor } from '../image/background.js';
import { badRequest, notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { assertHoldable, frameLimit, joined, retouch, trimmed, withVideo, type Clip } from './clip.js';
import { namedOptions, numberWithin } from './effect-options.js';
import { filtered, retouched, seconds, timed } from './graph.js';
import { paintOf, parsePaint } from './paint.js';
import { withProgressBar } from './progress-bar.js';
import type { Reel } from './reel.js';

interface Call {
  reel: Reel;
  clip: Clip;
  values: Values;
  options: string[];
  /** The one number after the colon. */
  level(min: number, max: number, fallback: number): number;
}

function reversed(clip: Clip): Clip {
  assertHoldable(clip, 1.5, 'reversing it');
  return withVideo(clip, filtered([clip.video], 'reverse'), {
    audio: clip.audio && filtered([clip.audio], 'areverse,asetpts=N/SR/TB'),
  });
}

function accelerate({ clip, level }: Call): Clip {
  const speed = 1 + level(-50, 100, 0) / 100;
  const duration = clip.duration / speed;
  const filter = `setpts=PTS/${speed},fps=${clip.fps},${frameLimit(duration, clip.fps)}`;
  return withVideo(clip, filtered([clip.video], filter), {
    audio: clip.audio && filtered([clip.audio], `atempo=${speed}`),
    duration,
  });
}

/** Milliseconds from the start, or if negative, up to the end. */
function fade({ reel, clip, level }: Call): Clip {
  const time = level(-3_600_000, 3_600_000, 2000) / 1000;
  const length = Math.min(Math.abs(time), clip.duration);
  if (length === 0) return clip;
  const range = `t=${time > 0 ? 'in' : 'out'}:st=${seconds(time > 0 ? 0 : clip.duration - length)}:d=${seconds(length)}`;
  const filter = reel.parent ? `format=yuva420p,fade=${range}:alpha=1` : `fade=${range}`;
  return withVideo(clip, timed(clip.video, filter), {
    audio: clip.audio && filtered([clip.audio], `afade=${range}`),
  });
}

function volume({ clip, options: [text = '0'], level }: Call): Clip {
  const decibels = /^(.+)db$/i.exec(text)?.[1];
  let gain = 0;
  if (decibels) gain = 10 ** (numberWithin('e_volume in dB', decibels, -100, 100) / 20);
  else if (text !== 'mute') gain = 1 + level(-100, 400, 0) / 100;
  return { ...clip, audio: clip.audio && retouched(clip.audio, `volume=${gain}`) };
}

function loop({ reel, clip, level }: Call): Clip {
  const repeats = Math.floor(level(0, 50, Infinity));
  if (reel.production.target.kind === 'animation' && !reel.parent) reel.production.repeats = repeats;
  // A video file cannot say "for ever", so it plays once.
  else if (repeats === Infinity) reel.approximate();
  else return joined(clip, Array<Clip>(repeats + 1).fill(clip));
  return clip;
}

/** Stands in for Cloudinary's choice of the best moments with excerpts at even distances. */
function preview({ reel, clip, options }: Call): Clip {
  const given = namedOptions('preview', options, ['duration', 'max_seg', 'min_seg_dur']);
  const total = numberWithin('The duration of e_preview', given.duration ?? '5', 0.1, 3600);
  const most = numberWithin('max_seg of e_preview', given.max_seg ?? '4', 1, 1000);
  const shortest = numberWithin('min_seg_dur of e_preview', given.min_seg_dur ?? '1', 0, 3600);
  reel.approximate();
  if (total >= clip.duration) return clip;
  const count = Math.max(1, Math.floor(Math.min(most, total / shortest, 10)));
  const duration = total / count;
  const stride = clip.duration / count;
  const excerpt = (_: unknown, index: number): Clip =>
    trimmed(clip, { start: index * stride + (stride - duration) / 2, duration });
  return joined(clip, Array.from({ length: count }, excerpt));
}

async function makeTransparent({ reel, clip, values, level }: Call): Promise<Clip> {
  if (!reel.parent) throw notImplemented('e_make_transparent outside a video layer');
  const color = values.text('co');
  const key = color ? await parsePaint(color) : paintOf(await borderColor(await reel.middleFrame()));
  return retouch(clip, `format=rgba,colorkey=${key}:${Math.max(0.01, level(0, 100, 10) / 100)}:0.05`);
}

const EFFECTS = new Map(
  Object.entries<[maxOptions: number, apply: (call: Call) => Clip | Promise<Clip>]>({
    accelerate: [1, accelerate],
    reverse: [0, ({ clip }) => reversed(clip)],
    boomerang: [0, ({ clip }) => joined(clip, [clip, reversed(clip)])],
    fade: [1, fade],
    volume: [1, volume],
    loop: [1, loop],
    preview: [3, preview],
    progressbar: [3, ({ clip, options }) => withProgressBar(clip, options)],
    make_transparent: [1, makeTransparent],
    grayscale: [0, ({ clip }) => retouch(clip, 'hue=s=0')],
    brightness: [
      1,
      ({ clip, level }) => retouch(clip, `lutyuv=y='clip(16+(val-16)*${1 + level(-99, 100, 80) / 100},16,235)'`),
    ],
    contrast: [
      1,
      ({ clip, level }) => retouch(clip, `lutyuv=y='clip(126+(val-126)*${1 + level(-100, 100, 0) / 100},16,235)'`),
    ],
    saturation: [1, ({ clip, level }) => retouch(clip, `hue=s=${1 + level(-100, 100, 80) / 100}`)],
    blur: [1, ({ clip, level }) => retouch(clip, `gblur=sigma=${0.6 + level(1, 2000, 100) / 60}`)],
  }),
);

/** Whether an `e_` has no counterpart for a single image. */
export const isVideoEffect = (text = ''): boolean =>
  EFFECTS.has(text.split(':')[0] ?? '') && !/^(grayscale|blur|brightness|contrast|saturation)/.test(text);

export async function applyEffect(reel: Reel, values: Values): Promise<void> {
  const text = values.text('e');
  if (text === undefined) return;
  const [name = '', ...options] = text.split(':');
  const [maxOptions = 0, apply] = EFFECTS.get(name) ?? [];
  if (!apply || options[0]?.startsWith('level_')) throw notImplemented(`e_${text} on a video`);
  if (options.length > maxOptions) throw badRequest(`Too many options in e_${text}`);
  const level: Call['level'] = (min, max, fallback) =>
    options[0] === undefined ? fallback : numberWithin(`e_${name}`, options[0], min, max);
  reel.clip = await apply({ reel, clip: reel.clip, values, options, level });
}
