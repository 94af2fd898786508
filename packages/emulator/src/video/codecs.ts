import { parseQuality } from '../image/encode.js';
import { badRequest, notImplemented } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';
import type { Clip } from './clip.js';
import type { Stream } from './graph.js';
import type { Target } from './target.js';

const KEYFRAME_SECONDS = 2;
const AUDIO_ENCODERS = new Map(Object.entries({ aac: 'aac', mp3: 'libmp3lame', opus: 'libopus', vorbis: 'libvorbis' }));

/** `br_500k`, `br_2m` or bits per second: a ceiling, or with `:constant` the rate to keep. */
function bitRateOf(text: string | undefined): { bits: number; constant: boolean } | undefined {
  if (text === undefined) return undefined;
  const [, amount, unit, constant] = /^(\d+(?:\.\d+)?)([km]?)(:constant)?$/i.exec(text.toLowerCase()) ?? [];
  const bits = Math.round(Number(amount) * (unit === 'm' ? 1e6 : unit === 'k' ? 1e3 : 1));
  if (!(bits >= 1000 && bits <= 1e9)) throw invalidValue('br', text);
  return { bits, constant: constant !== undefined };
}

function videoOptions({ format, params }: Target): string[] {
  const written = params.vc ?? 'auto';
  const [name = '', profile, level, extra] = written.split(':');
  const codec = name === 'auto' ? (format === 'webm' ? 'vp9' : 'h264') : name;
  if (/^(h265|av1|theora|prores|none)$/.test(codec) || extra !== undefined) throw notImplemented(`vc_${written}`);
  const isTuned = /^(baseline|main|high|auto)$/.test(profile ?? 'auto') && /^(\d(\.?\d)?|auto)$/.test(level ?? 'auto');
  if (codec === 'h264' ? !isTuned : !/^vp[89]$/.test(codec) || profile) throw invalidValue('vc', written);
  const holders = { h264: /mp4|mov|mkv|m3u8/, vp9: /webm|mkv|mp4/ }[codec] ?? /webm|mkv/;
  if (!holders.test(format)) throw badRequest(`The video codec ${codec} cannot be delivered as ${format}`);

  const loss = 100 - parseQuality(params.q).quality;
  const rate = bitRateOf(params.br);
  const ceiling = rate ? ['-maxrate', `${rate.bits}`, '-bufsize', `${rate.bits}`] : [];
  const factor = Math.round(codec === 'h264' ? 18 + loss * 0.32 : 24 + loss * 0.39);
  const control = rate?.constant ? ['-minrate', `${rate.bits}`] : ['-crf', `${factor}`];
  if (codec === 'h264') {
    return [
      ...['-c:v', 'libx264', '-preset', 'ultrafast', ...control, ...ceiling],
      ...(rate?.constant ? ['-b:v', `${rate.bits}`] : []),
      ...(profile && profile !== 'auto' ? ['-profile:v', profile] : []),
      ...(level && level !== 'auto' ? ['-level', level] : []),
    ];
  }
  // Beside a quality, libvpx takes the bit rate as a ceiling. Only VP9 understands 0 as none.
  const bits = rate?.bits ?? (codec === 'vp9' ? 0 : 8e6);
  return [
    ...['-c:v', codec === 'vp9' ? 'libvpx-vp9' : 'libvpx', '-deadline', 'realtime', '-cpu-used', '8'],
    ...[...control, ...ceiling, '-b:v', `${bits}`],
  ];
}

function audioOptions({ format, params }: Target): string[] {
  const codec = params.ac ?? (format === 'webm' ? 'opus' : 'aac');
  if (codec === 'none') return [];
  const encoder = AUDIO_ENCODERS.get(codec);
  if (!encoder) throw invalidValue('ac', codec);
  if (format !== 'mkv' && (format === 'webm') !== /opus|vorbis/.test(codec)) {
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
