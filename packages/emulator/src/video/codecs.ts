import { parseQuality } from '../image/encode.js';
import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import { invalidValue } from '../transformation/components.js';
import { audioOptions } from './audio-codecs.js';
import type { Clip } from './clip.js';
import type { Stream } from './graph.js';
import type { Target } from './target.js';

const KEYFRAME_SECONDS = 2;
const UNIMPLEMENTED_CODECS = new Set(['av1', 'prores', 'none']);
const DEFAULT_CODECS = new Map(Object.entries({ webm: 'vp9', ogv: 'theora' }));
const H264_PROFILES = new Set(['baseline', 'main', 'high', 'auto']);
const BITS_PER_UNIT: Record<string, number> = { k: 1e3, m: 1e6 };

/** The formats that can hold each video codec. */
const HOLDERS = {
  h264: ['mp4', 'mov', 'mkv', 'm3u8'],
  h265: ['mp4', 'mov'],
  theora: ['ogv', 'mkv'],
  vp9: ['webm', 'mkv', 'mp4'],
  vp8: ['webm', 'mkv'],
};

/** What `vc_` asks for. Only H.264 takes a profile and a level. */
interface VideoCodec {
  name: keyof typeof HOLDERS;
  profile?: string;
  level?: string;
}

interface BitRate {
  bits: number;
  constant: boolean;
}

/** `br_500k`, `br_2m` or bits per second: a ceiling, or with `:constant` the rate to keep. */
export function bitRateOf(text: string | undefined): BitRate | undefined {
  if (text === undefined) return undefined;
  if (text.startsWith('av:')) throw notImplemented(`br_${text}`);
  const [, amount, unit = '', constant] = /^(\d+(?:\.\d+)?)([km]?)(:constant)?$/i.exec(text.toLowerCase()) ?? [];
  const bits = Math.round(Number(amount) * (BITS_PER_UNIT[unit] ?? 1));
  if (!(bits > 0 && bits <= 1e9)) throw invalidValue('br', text);
  // The encoders count in kilobits.
  if (bits < 1000) throw notImplemented(`br_${text}, which is under 1k,`);
  return { bits, constant: constant !== undefined };
}

const isH264Tuning = (profile = 'auto', level = 'auto'): boolean =>
  H264_PROFILES.has(profile) && /^(\d(\.?\d)?|auto)$/.test(level);

function videoCodecOf({ format, params }: Target): VideoCodec {
  const written = params.vc ?? 'auto';
  const [asked = '', profile, level, extra] = written.split(':');
  const automatic = DEFAULT_CODECS.get(format) ?? 'h264';
  const name = asked === 'auto' ? automatic : asked;
  if (UNIMPLEMENTED_CODECS.has(name) || extra !== undefined) throw notImplemented(`vc_${written}`);
  if (/^h264:high(10|422|444)/.test(written)) throw notImplemented(`vc_${written}`);
  if (name === 'h264' && isH264Tuning(profile, level)) return { name, profile, level };
  if (name === 'h265' && (profile || format === 'm3u8' || format === 'mkv')) {
    throw notImplemented(`vc_${written} as ${format}`);
  }
  if (isOneOf(['h265', 'vp8', 'vp9', 'theora'], name) && !profile) return { name };
  throw invalidValue('vc', written);
}

/** Keeps to a constant rate, or else to a quality, under any ceiling. A higher `rateFactor` is a lower quality. */
function rateControl(rateFactor: number, rate?: BitRate): string[] {
  const control = rate?.constant ? ['-minrate', `${rate.bits}`] : ['-crf', `${Math.round(rateFactor)}`];
  return rate ? [...control, '-maxrate', `${rate.bits}`, '-bufsize', `${rate.bits}`] : control;
}

function h264Options({ profile, level }: VideoCodec, loss: number, rate?: BitRate): string[] {
  const options = ['-c:v', 'libx264', '-preset', 'ultrafast', ...rateControl(18 + loss * 0.32, rate)];
  if (rate?.constant) options.push('-b:v', `${rate.bits}`);
  if (profile && profile !== 'auto') options.push('-profile:v', profile);
  if (level && level !== 'auto') options.push('-level', level);
  return options;
}

function vpxOptions({ name }: VideoCodec, loss: number, rate?: BitRate): string[] {
  const encoder = name === 'vp9' ? 'libvpx-vp9' : 'libvpx';
  // Beside a quality, libvpx takes the bit rate as a ceiling. Only VP9 understands 0 as none.
  const bits = rate?.bits ?? (name === 'vp9' ? 0 : 8e6);
  const control = rateControl(24 + loss * 0.39, rate);
  return ['-c:v', encoder, '-deadline', 'realtime', '-cpu-used', '8', ...control, '-b:v', `${bits}`];
}

function h265Options(_: VideoCodec, loss: number, rate?: BitRate): string[] {
  const control = [...rateControl(22 + loss * 0.29, rate), ...(rate?.constant ? ['-b:v', `${rate.bits}`] : [])];
  // Safari plays only files with this tag.
  return ['-c:v', 'libx265', '-preset', 'ultrafast', '-x265-params', 'log-level=error', '-tag:v', 'hvc1', ...control];
}

function theoraOptions(_: VideoCodec, loss: number, rate?: BitRate): string[] {
  return ['-c:v', 'libtheora', ...(rate ? ['-b:v', `${rate.bits}`] : ['-q:v', `${Math.round(9 - loss * 0.09)}`])];
}

const ENCODERS = { h264: h264Options, h265: h265Options, vp8: vpxOptions, vp9: vpxOptions, theora: theoraOptions };

function videoOptions(target: Target): string[] {
  const { format, params } = target;
  const codec = videoCodecOf(target);
  if (!HOLDERS[codec.name].includes(format)) {
    throw badRequest(`The video codec ${codec.name} cannot be delivered as ${format}`);
  }
  const loss = 100 - parseQuality(params.q).quality;
  const rate = bitRateOf(params.br);
  return ENCODERS[codec.name](codec, loss, rate);
}

/** The streams to encode for a target, and the ffmpeg options that encode them. */
export function encodingOf(clip: Clip, target: Target): { streams: Stream[]; options: string[] } {
  const { ki = `${KEYFRAME_SECONDS}`, ac } = target.params;
  if (!/^[\d.]+$/.test(ki) || !(Number(ki) > 0 && Number(ki) <= 3600)) throw invalidValue('ki', ki);
  return {
    streams: clip.audio && ac !== 'none' ? [clip.video, clip.audio] : [clip.video],
    options: [
      ...videoOptions(target),
      ...audioOptions(target),
      ...['-pix_fmt', 'yuv420p', '-r', `${clip.fps}`, '-force_key_frames', `expr:gte(t,n_forced*${Number(ki)})`],
      // A reversed picture comes only once it is all read, while its sound waits in this queue.
      ...['-max_muxing_queue_size', '100000'],
    ],
  };
}
