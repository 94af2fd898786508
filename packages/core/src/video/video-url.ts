import { exactSize } from '../image/image-url.js';
import { toPlain } from '../plain-options.js';
import { changeable, resolveAsset } from '../url/asset.js';
import { isSealed } from '../url/sealed.js';
import { choosesCut, planVideo, profileOf, type VideoOptions, type VideoSource } from './video-plan.js';

/** The URL of a video, with `f_auto:video` and `q_auto` unless told otherwise; or with `streaming`, of its playlist. */
export function videoUrl(options: VideoOptions): string {
  const asset = resolveAsset(toPlain(options));
  // `sp_auto` chooses its own sizes, and is refused after a resize.
  const isAdaptive = asset.type !== 'fetch' && profileOf(options.streaming, asset.components)?.startsWith('auto');
  const isSized = !isSealed(asset) && (!isAdaptive || choosesCut(options));
  const transformation = [options.transformation, isSized && exactSize(options)];
  const plain = toPlain({ ...options, transformation, width: null, height: null, aspectRatio: null });
  return (planVideo(plain).sources()[0] as VideoSource).url;
}

/** The URL of one frame as an image: the middle one, or the one at `time`, in seconds or as a share such as `'25%'`. */
export function posterUrl(options: VideoOptions & { time?: string | number }): string {
  const plan = planVideo(changeable(toPlain(options)));
  return plan.frame(options.time).url(0, exactSize(options));
}
