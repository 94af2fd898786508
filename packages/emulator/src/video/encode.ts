import { parseQuality } from '../image/encode.js';
import { assertAnimationWithin } from '../image/pixel-caps.js';
import { badRequest, notImplemented } from '../refusal.js';
import { audioOptions } from './audio-codecs.js';
import { assertHoldable, type Clip } from './clip.js';
import { bitRateOf, encodingOf } from './codecs.js';
import { filtered } from './graph.js';
import type { Production } from './reel.js';
import { sampled } from './sampling.js';
import type { Target } from './target.js';

/** Refuses the parameters of a video encoder on a file that has none. Asking for no sound is always met. */
export function assertNoCodec({ params, format }: Target): void {
  const key = ['vc', 'br', 'ki', 'ac', 'af'].find((name) => params[name] && !(name === 'ac' && params.ac === 'none'));
  if (key) throw notImplemented(`${key}_${params[key]} with the format ${format}`);
}

function encodeAnimation({ job, workshop, target, repeats }: Production, whole: Clip): Promise<Buffer> {
  assertNoCodec(target);
  const clip = sampled(whole, target.params);
  assertAnimationWithin(clip, Math.round(clip.duration * clip.fps), job.maxAnimatedPixels);
  const { quality } = parseQuality(target.params.q);
  // Sampling leaves ffmpeg believing in the old rate, by which it would round the delays.
  const pace = clip === whole ? [] : ['-vsync', '0', '-r', `${clip.fps}`];
  if (target.format === 'webp') {
    // WebP counts plays, and GIF repeats. For both, 0 means for ever.
    const plays = repeats === Infinity ? 0 : repeats + 1;
    const options = ['-c:v', 'libwebp', '-quality', `${quality}`, '-compression_level', '0', '-loop', `${plays}`];
    return workshop.encode([clip.video], [...options, ...pace, '-pix_fmt', 'yuv420p'], 'out.webp');
  }
  assertHoldable(clip, 4, 'making a GIF of it');
  const colors = Math.min(256, Math.max(8, Math.round(quality * 3)));
  // The palette is taken from small frames: counting every pixel would take longer than the rest together.
  const palette = `[@a]scale=160:90:flags=neighbor,palettegen=max_colors=${colors}[@p]`;
  const indexed = filtered([clip.video], `split[@a][@b];${palette};[@b][@p]paletteuse=dither=bayer:bayer_scale=4`);
  return workshop.encode([indexed], [...pace, '-loop', `${repeats === Infinity ? 0 : repeats || -1}`], 'out.gif');
}

function encodeVideo({ workshop, target }: Production, clip: Clip): Promise<Buffer> {
  const { streams, options } = encodingOf(clip, target);
  // With its index first, a file can play while it downloads.
  const layout = /mp4|mov/.test(target.format) ? ['-movflags', '+faststart'] : [];
  return workshop.encode(streams, [...options, ...layout], `out.${target.format}`);
}

function encodeAudio({ workshop, target }: Production, { audio }: Clip): Promise<Buffer> {
  const { params, format } = target;
  const key = ['vc', 'ki'].find((name) => params[name] && params[name] !== 'none');
  if (key) throw notImplemented(`${key}_${params[key]} with the format ${format}`);
  if (!audio || params.ac === 'none') throw badRequest(`There is no sound to deliver as ${format}`);
  const layout = format === 'm4a' ? ['-movflags', '+faststart'] : [];
  return workshop.encode([audio], [...audioOptions(target, bitRateOf(params.br)?.bits), ...layout], `out.${format}`);
}

/** Encodes a clip as one video file, audio file or animated image. */
export async function encodeClip(production: Production, clip: Clip): Promise<Buffer> {
  if (production.target.kind === 'audio') return encodeAudio(production, clip);
  if (clip.duration * clip.fps < 0.999) throw badRequest('The video would be shorter than one frame');
  return (production.target.kind === 'animation' ? encodeAnimation : encodeVideo)(production, clip);
}
