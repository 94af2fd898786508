import { withoutParameters } from '../url/without-parameters.js';
import type { Plain } from '../url/asset.js';
import { planVideo, type PlayerOptions, type VideoPlan } from './video-plan.js';

/** One size for every player, so that a sound has one waveform to pay for. It is stretched, and serves as a mask. */
export const waveformStep = 'b_transparent,co_black,fl_waveform,h_160,w_1200';

const playedEverywhere = new Set(['mp3', 'm4a', 'aac']);

/** The URLs of a sound, or of a video's sound. In place of a frame it has its waveform. */
export function planAudio(options: Plain<PlayerOptions>): VideoPlan {
  const video = planVideo(options);
  const { asset, steps, sealed } = video;
  const own = playedEverywhere.has(`${asset.extension}`) ? asset.extension : undefined;
  const format = options.format && options.format !== 'auto' ? options.format : (own ?? 'mp3');
  const isOriginal = format === 'none';
  // A fetched URL has no extension of ours.
  const asFormat = (name: string): string[] => (asset.type === 'fetch' ? [`f_${name}`] : []);

  const file = (): string =>
    isOriginal ? video.derivedUrl(steps, asset.extension) : video.derivedUrl([...steps, ...asFormat(format)], format);
  const timing = withoutParameters(steps, ['f', 'q', 'ac', 'af', 'br']);
  const waveform = (): string => video.derivedUrl([...timing, waveformStep, ...asFormat('png')], 'png');
  return {
    ...video,
    // There is one file, whatever the player's width.
    widths: [1],
    sources: () => (sealed ? video.sources() : [{ url: file(), mediaType: '', streams: false }]),
    frame: () => ({ ...video.frame(), widths: [], url: waveform }),
  };
}
