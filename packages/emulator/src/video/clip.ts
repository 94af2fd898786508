import type { RenderJob } from '../delivery/rendition.js';
import { assertAffordable, type Size } from '../image/raster.js';
import { badRequest } from '../refusal.js';
import type { Asset } from '../store/asset.js';
import { probeStreams } from '../store/probe-streams.js';
import { findFfmpeg } from './find-ffmpeg.js';
import { cut, filtered, retouched, seconds, type Span, type Stream } from './graph.js';

const MAX_HELD_BYTES = 1.5 * 1024 ** 3;
const STEREO = 'aformat=sample_fmts=fltp:sample_rates=48000:channel_layouts=stereo';

/** A video between two steps. It has square pixels, even sides and a steady frame rate, so any two can be joined. */
export interface Clip extends Size {
  video: Stream;
  audio?: Stream;
  duration: number;
  fps: number;
  /** Set while the picture is computed rather than decoded, and so can be made at any size for no more work. */
  drawAt?: (size: Size) => Stream;
}

/** H.264 and VP9 keep colour for blocks of two by two pixels. */
export function evenSize({ width, height }: Size): Size {
  const even = (side: number): number => Math.max(2, Math.floor(Math.round(side) / 2) * 2);
  return { width: even(width), height: even(height) };
}

/** Sound alone gets a blank picture, so that it can take a video's steps. No output ever asks for that picture. */
function soundClip(path: string, duration: number): Clip {
  return {
    width: 2,
    height: 2,
    duration,
    fps: 25,
    video: filtered([], `color=s=2x2:r=25:d=${seconds(duration)}`),
    audio: retouched({ kind: 'file', path, span: { start: 0, duration }, track: 'a' }, STEREO),
  };
}

export async function openClip(job: RenderJob, asset: Asset): Promise<Clip> {
  // Says why, before a file that was stored without ffmpeg is blamed for its missing measurements.
  await findFfmpeg();
  const path = job.originalPath(asset);
  const { width, height, streams } = (asset.streams?.duration ? asset : await probeStreams(path)) ?? {};
  if (streams?.is_audio && streams.duration) return soundClip(path, streams.duration);
  if (!width || !height || !streams?.duration) throw badRequest(`Cannot read the video ${asset.publicId}`);
  const { duration, frame_rate: rate = 30 } = streams;
  const fps = Math.min(120, Math.max(1, rate));
  const size = evenSize({ width, height });
  const file = { kind: 'file', path, span: { start: 0, duration } } as const;
  // A browser's recording has frames at uneven times, and may change its size on the way.
  const steady = `fps=${fps}:start_time=0,scale=${size.width}:${size.height},setsar=1`;
  return {
    ...size,
    duration,
    fps,
    video: retouched({ ...file, track: 'v' }, steady),
    audio: streams.audio?.codec ? retouched({ ...file, track: 'a' }, STEREO) : undefined,
  };
}

/** The clip with another picture, and whatever else that changes. */
export const withVideo = (clip: Clip, video: Stream, changes: Partial<Clip> = {}): Clip => ({
  ...clip,
  ...changes,
  video,
  drawAt: undefined,
});

/** Runs a filter that does the same to every frame. `size` is that of its result. */
export function retouch(clip: Clip, filter: string, { width, height }: Size = clip): Clip {
  assertAffordable({ width, height });
  return withVideo(clip, retouched(clip.video, filter), { width, height });
}

export function resized(clip: Clip, wanted: Size): Clip {
  const size = evenSize(wanted);
  if (size.width === clip.width && size.height === clip.height) return clip;
  assertAffordable(size);
  if (clip.drawAt) return { ...clip, ...size, video: clip.drawAt(size) };
  return retouch(clip, `scale=${size.width}:${size.height}:flags=bilinear,setsar=1`, size);
}

/**
 * Ends a picture after the frames that its duration calls for. A cut between two frames keeps both, and an old ffmpeg
 * repeats the last frame until the time at which its source would have ended.
 */
export const frameLimit = (duration: number, fps: number): string =>
  `trim=end_frame=${Math.max(1, Math.round(duration * fps))}`;

export const atRate = (clip: Clip, fps: number): Clip =>
  fps === clip.fps
    ? clip
    : withVideo(clip, filtered([clip.video], `fps=${fps},${frameLimit(clip.duration, fps)}`), { fps });

export const trimmed = (clip: Clip, span: Span): Clip =>
  withVideo(clip, cut(clip.video, 'v', span), {
    audio: clip.audio && cut(clip.audio, 'a', span),
    duration: span.duration,
  });

/** The clip's sound, or silence of its length. */
export const soundOf = ({ audio, duration }: Clip): Stream =>
  audio ?? filtered([], `anullsrc=r=48000:cl=stereo,atrim=duration=${seconds(duration)},${STEREO}`);

/** Plays clips of one size in turn, at the frame rate of `like`. */
export function joined(like: Clip, clips: Clip[]): Clip {
  const pictures = clips.map((clip) => filtered([atRate(clip, like.fps).video], frameLimit(clip.duration, like.fps)));
  const hasSound = clips.some(({ audio }) => audio);
  return withVideo(like, filtered(pictures, `concat=n=${clips.length}:v=1:a=0,setpts=N/${like.fps}/TB`), {
    audio: hasSound ? filtered(clips.map(soundOf), `concat=n=${clips.length}:v=0:a=1`) : undefined,
    duration: clips.reduce((sum, { duration }) => sum + duration, 0),
  });
}

/** Call before a filter that keeps every frame in memory. */
export function assertHoldable({ width, height, duration, fps }: Clip, bytesPerPixel: number, purpose: string): void {
  if (width * height * duration * fps * bytesPerPixel <= MAX_HELD_BYTES) return;
  throw badRequest(`Video is too large to process synchronously: trim it or reduce its size before ${purpose}`);
}
