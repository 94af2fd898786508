import { parseQuality } from '../image/encode.js';
import { badRequest, notImplemented } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';
import type { Clip } from './clip.js';
import type { Stream } from './graph.js';
import type { Target } from './target.js';

const KEYFRAME_SECONDS = 2;
const AUDIO_ENCODERS = new Map(Object.entries({ aac: 'aac', mp3: 'libmp3lame', opus: 'libopus', vorbis: 'libvorbis' }));
const WEBM_AUDIO_CODECS = new Set(['opus', 'vorbis']);
const UNIMPLEMENTED_CODECS = new Set(['h265', 'av1', 'theora', 'prores', 'none']);
const H264_PROFILES = new Set(['baseline', 'main', 'high', 'auto']);
const BITS_PER_UNIT: Record<string, number> = { k: 1e3, m: 1e6 };

/** The formats that can hold each video codec. */
const HOLDERS = {
  h264: ['mp4', 'mov', 'mkv', 'm3u8'],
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
function bitRateOf(text: string | undefined): BitRate | undefined {
  if (text === undefined) return undefined;
  const [, amount, unit = '', constant] = /^(\d+(?:\.\d+)?)([km]?)(:constant)?$/i.exec(text.toLowerCase()) ?? [];
  const bits = Math.round(Number(amount) * (BITS_PER_UNIT[unit] ?? 1));
  if (!(bits >= 1000 && bits <= 1e9)) throw invalidValue('br', text);
  return { bits, constant: constant !== undefined };
}

const isH264Tuning = (profile = 'auto', level = 'auto'): boolean =>
  H264_PROFILES.has(profile) && /^(\d(\.?\d)?|auto)$/.test(level);

function videoCodecOf({ format, params }: Target): VideoCodec {
  const written = params.vc ?? 'auto';
  const [asked = '', profile, level, extra] = written.split(':');
  const automatic = format === 'webm' ? 'vp9' : 'h264';
  const name = asked === 'auto' ? automatic : asked;
  if (UNIMPLEMENTED_CODECS.has(name) || extra !== undefined) throw notImplemented(`vc_${written}`);
  if (name === 'h264' && isH264Tuning(profile, level)) return { name, profile, level };
  if ((name === 'vp8' || name === 'vp9') && !profile) return { name };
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

function videoOptions(target: Target): string[] {
  const { format, params } = target;
  const codec = videoCodecOf(target);
  if (!HOLDERS[codec.name].includes(format)) {
    throw badRequest(`The video codec ${codec.name} cannot be delivered as ${format}`);
  }
  const loss = 100 - parseQuality(params.q).quality;
  const rate = bitRateOf(params.br);
  return codec.name === 'h264' ? h264Options(codec, loss, rate) : vpxOptions(codec, loss, rate);
}

function canHoldAudio(format: string, codec: string): boolean {
  if (format === 'mkv') return true;
  return format === 'webm' ? WEBM_AUDIO_CODECS.has(codec) : !WEBM_AUDIO_CODECS.has(codec);
}

function audioOptions({ format, params }: Target): string[] {
  const codec = params.ac ?? (format === 'webm' ? 'opus' : 'aac');
  if (codec === 'none') return [];
  const encoder = AUDIO_ENCODERS.get(codec);
  if (!encoder) throw invalidValue('ac', codec);
  if (!canHoldAudio(format, codec)) {
    throw badRequest(`The audio codec ${codec} cannot be delivered as ${format}`);
  }
  return ['-c:a', encoder, '-b:a', '96k', ...(codec === 'aac' ? ['-aac_coder', 'fast'] : [])];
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
