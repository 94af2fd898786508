import { exactSize } from '../image/image-url.js';
import { toPlain } from '../plain-options.js';
import { changeable } from '../url/asset.js';
import { planVideo, type VideoOptions, type VideoSource } from './video-plan.js';

/** The URL of a video, with `f_auto:video` and `q_auto` unless told otherwise; or with `streaming`, of its playlist. */
export function videoUrl(options: VideoOptions): string {
  const transformation = [options.transformation, !options.signature && exactSize(options)];
  const plain = toPlain({ ...options, transformation, width: null, height: null, aspectRatio: null });
  return (planVideo(plain).sources()[0] as VideoSource).url;
}

/** The URL of one frame as an image: the middle one, or the one at `time`, in seconds or as a share such as `'25%'`. */
export function posterUrl(options: VideoOptions & { time?: string | number }): string {
  const plan = planVideo(changeable(toPlain(options)));
  return plan.frame(options.time).url(0, exactSize(options));
}
