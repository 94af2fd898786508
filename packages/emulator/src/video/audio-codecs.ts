import { parseQuality } from '../image/encode.js';
import { badRequest, notImplemented } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';
import type { Target } from './target.js';

const COMMON_RATES = [8000, 11_025, 16_000, 22_050, 32_000, 44_100, 48_000];
const ALL_RATES = [...COMMON_RATES, 37_800, 44_056, 47_250, 88_200, 96_000, 176_400, 192_000];
const DEFAULT_BITS = 96_000;

interface AudioCodec {
  encoder: string;
  /** The formats that can hold it. */
  holders: string[];
  /** The sample rates that its encoder takes. */
  rates: number[];
}

/** A format's default is the first codec that it can hold. */
const CODECS = new Map(
  Object.entries<AudioCodec>({
    aac: { encoder: 'aac', holders: ['mp4', 'mov', 'mkv', 'm3u8', 'm4a', 'aac'], rates: COMMON_RATES },
    mp3: { encoder: 'libmp3lame', holders: ['mp4', 'mov', 'mkv', 'm3u8', 'mp3'], rates: COMMON_RATES },
    vorbis: { encoder: 'libvorbis', holders: ['webm', 'mkv', 'ogg', 'ogv'], rates: COMMON_RATES },
    opus: { encoder: 'libopus', holders: ['webm', 'mkv', 'ogg', 'ogv'], rates: [8000, 16_000, 48_000] },
    pcm: { encoder: 'pcm_s16le', holders: ['wav'], rates: ALL_RATES },
    flac: { encoder: 'flac', holders: ['flac'], rates: ALL_RATES },
  }),
);

function defaultCodec(format: string): string {
  if (format === 'webm') return 'opus';
  return [...CODECS].find(([, { holders }]) => holders.includes(format))?.[0] ?? 'aac';
}

function sampleRate(written: string | undefined, name: string, { rates }: AudioCodec): string[] {
  if (written === undefined) return [];
  if (rates.includes(Number(written))) return ['-ar', `${Number(written)}`];
  const isValid = written === 'iaf' || ALL_RATES.includes(Number(written));
  throw isValid ? notImplemented(`af_${written} with ${name}`) : invalidValue('af', written);
}

/** Beside a picture, `q_` and `br_` are the picture's. */
function bitsOf({ kind, params }: Target, asked: number | undefined): number {
  if (kind !== 'audio') return DEFAULT_BITS;
  return asked ?? 32_000 + parseQuality(params.q).quality * 1000;
}

function rateControl(name: string, bits: number): string[] {
  if (name === 'pcm' || name === 'flac') return [];
  // libvorbis refuses a bit rate that does not suit the sample rate, but takes any quality.
  if (name === 'vorbis') return ['-q:a', `${Math.min(10, Math.max(0, (bits - 64_000) / 16_000))}`];
  return ['-b:a', `${bits}`, ...(name === 'aac' ? ['-aac_coder', 'fast'] : [])];
}

/** The ffmpeg options for a target's sound. `bits` is what `br_` asks of a file that has no picture. */
export function audioOptions(target: Target, bits?: number): string[] {
  const { format, params } = target;
  const name = params.ac ?? defaultCodec(format);
  if (name === 'none') return [];
  const codec = CODECS.get(name);
  if (!codec) throw invalidValue('ac', name);
  if (!codec.holders.includes(format)) throw badRequest(`The audio codec ${name} cannot be delivered as ${format}`);
  return ['-c:a', codec.encoder, ...rateControl(name, bitsOf(target, bits)), ...sampleRate(params.af, name, codec)];
}
