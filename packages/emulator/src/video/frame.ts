import sharp from 'sharp';
import { Picture } from '../image/picture.js';
import { toRaster } from '../image/raster.js';
import { badRequest } from '../refusal.js';
import type { Clip } from './clip.js';
import { cut } from './graph.js';
import type { Workshop } from './workshop.js';

const AS_PNG = ['-pix_fmt', 'rgb24', '-compression_level', '0', '-update', '1'];
const LOOK_BACK_SECONDS = 3;

/** The frame that shows at a time, or the last one if the picture has ended by then. */
export async function frameAt(workshop: Workshop, clip: Clip, time: number): Promise<Picture> {
  const grab = (start: number, duration: number, options: string[]): Promise<Buffer> =>
    workshop.encode([cut(clip.video, 'v', { start, duration })], [...AS_PNG, ...options], 'frame.png');

  const start = Math.max(0, Math.min(time, clip.duration - 2 / clip.fps));
  let png = await grab(start, clip.duration - start, ['-frames:v', '1']);
  // Sound can outlast the picture. Each frame overwrites the one before, which leaves the last.
  if (png.length === 0) png = await grab(Math.max(0, start - LOOK_BACK_SECONDS), LOOK_BACK_SECONDS, []);
  if (png.length === 0) throw badRequest(`The video has no frame at ${time} seconds`);
  return Picture.of(await toRaster(sharp(png)));
}
