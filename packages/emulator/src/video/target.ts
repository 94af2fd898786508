import type { RenderJob } from '../delivery/rendition.js';
import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import { canonicalFormat, isKnownFormat, resourceTypeOfFormat } from '../store/formats.js';
import { invalidValue } from '../transformation/components.js';
import { componentsOf, omit, type Step } from '../transformation/steps.js';

const CONTAINERS = ['mp4', 'webm', 'mov', 'mkv', 'ogv'] as const;
export type Container = (typeof CONTAINERS)[number];
const AUDIO_FORMATS = ['mp3', 'm4a', 'aac', 'wav', 'ogg', 'flac'];

/** The container that `f_auto` picks for a codec that MP4 does not suit. */
const CODEC_HOMES = new Map(Object.entries({ vp8: 'webm', vp9: 'webm', theora: 'ogv' }));

/** The parameters that say how to encode, wherever in the chain they stand. */
export const ENCODING_KEYS = ['f', 'q', 'vc', 'ac', 'af', 'br', 'ki', 'sp', 'vs', 'dl'];
const ENCODING_FLAGS = ['sprite', 'animated', 'awebp', 'no_stream'];

/** What kind of file a URL asks for. */
export type Target = { params: Partial<Record<string, string>> } & (
  | { kind: 'video'; format: Container }
  | { kind: 'animation'; format: 'gif' | 'webp' }
  | { kind: 'still' | 'sprite' | 'stream' | 'audio'; format: string }
);

type Order = Pick<RenderJob, 'asset' | 'steps' | 'format' | 'accepted'>;

/** The format that `f_auto` or one of its variants stands for. Undefined for any other `f_`. */
function automaticFormat({ asset, format, accepted }: Order, { f, vc = '' }: Target['params']): string | undefined {
  const sound = asset.streams?.is_audio ? (format ?? asset.format) : format;
  if (f?.startsWith('auto') && isOneOf(AUDIO_FORMATS, sound)) return sound;
  const videoFormat = CODEC_HOMES.get(vc) ?? 'mp4';
  if (f === 'auto:video') return videoFormat;
  if (f === 'auto:animated') return accepted.includes('webp') ? 'webp' : 'gif';
  if (f === 'auto:image') return 'jpg';
  // Without an extension to say otherwise, plain `f_auto` takes a video for an image.
  if (f === 'auto') return format && resourceTypeOfFormat(format) === 'video' ? videoFormat : (format ?? 'jpg');
  return undefined;
}

function namedFormat({ asset, format }: Order, { f }: Target['params']): string {
  if (f !== undefined && !isKnownFormat(f)) throw invalidValue('f', f);
  return canonicalFormat(f ?? format ?? asset.format ?? 'mp4');
}

function resizes(step: Step): boolean {
  if (step.kind === 'condition') return [...step.whenTrue, ...step.whenFalse].some(resizes);
  return step.kind === 'action' && ['w', 'h', 'ar', 'c'].some((key) => key in step.params);
}

/** `sp_auto` chooses the sizes and qualities itself. */
function assertLeftToProfile(steps: Step[], params: Target['params']): void {
  const refusal = `sp_${params.sp} transformation is not allowed`;
  if (params.f?.startsWith('auto')) throw badRequest(`${refusal} together with f_auto`);
  if (!params.sp?.startsWith('auto')) return;
  if (params.q !== undefined) throw badRequest(`${refusal} together with q_`);
  const profile = steps.findLastIndex((step) => step.kind === 'action' && 'sp' in step.params);
  if (steps.slice(0, profile + 1).some(resizes)) throw badRequest(`${refusal} after a resize`);
}

function streamTarget(order: Order, format: string, params: Target['params']): Target {
  assertLeftToProfile(order.steps, params);
  if (order.format === undefined && params.f === undefined) {
    throw notImplemented(`sp_${params.sp} without an extension`);
  }
  if (format !== 'm3u8') throw badRequest(`sp_${params.sp} needs the extension .m3u8 or .mpd`);
  return { kind: 'stream', format, params };
}

function readTarget(order: Order): Target {
  const actions = order.steps.filter((step) => step.kind === 'action');
  const written = actions.flatMap((step) => Object.entries(step.params));
  const params = Object.fromEntries(written.filter(([key]) => ENCODING_KEYS.includes(key)));
  const flags = actions.flatMap((step) => step.flags);
  const format = automaticFormat(order, params) ?? namedFormat(order, params);

  if (format === 'mpd') throw notImplemented('DASH (.mpd)');
  if (params.sp !== undefined) return streamTarget(order, format, params);
  if (flags.includes('sprite')) {
    if (format !== 'vtt' && format !== 'jpg') throw badRequest('fl_sprite needs the extension .vtt or .jpg');
    return { kind: 'sprite', format, params };
  }
  if (isOneOf(CONTAINERS, format)) return { kind: 'video', format, params };
  if (AUDIO_FORMATS.includes(format)) return { kind: 'audio', format, params };
  if (format === 'm3u8') return { kind: 'stream', format, params };
  const moves = flags.includes('awebp') || params.f === 'auto:animated';
  if (format === 'gif' || (format === 'webp' && moves)) return { kind: 'animation', format, params };
  if (resourceTypeOfFormat(format) === 'image') return { kind: 'still', format, params };
  throw notImplemented(`The format ${format}`);
}

export function targetOf(order: Order): Target {
  const target = readTarget(order);
  const { kind, format, params } = target;
  const pacing = ['vs', 'dl'].find((key) => key in params);
  if (pacing && kind !== 'animation') throw notImplemented(`${pacing}_${params[pacing]} with the format ${format}`);
  const isWaveform = kind === 'still' && componentsOf(order.steps).some(({ flags }) => flags.includes('waveform'));
  if (order.asset.streams?.is_audio && kind !== 'audio' && !isWaveform) {
    throw notImplemented(`Delivering audio as ${format}`);
  }
  return target;
}

/** The steps without what `targetOf` has read. What it could not see, in a layer or a condition, is refused. */
export function withoutEncoding(steps: Step[]): Step[] {
  const rest = steps.map((step) => (step.kind === 'action' ? omit(step, ENCODING_KEYS, ENCODING_FLAGS) : step));
  for (const { params } of componentsOf(rest)) {
    // A layer may be silenced on its own.
    const key = ENCODING_KEYS.find((name) => name in params && !(name === 'ac' && params.ac === 'none'));
    if (key) throw notImplemented(`${key}_${params[key]} inside a layer or a condition of a video`);
  }
  return rest;
}
