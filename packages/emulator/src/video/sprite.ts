import sharp from 'sharp';
import { OWN_NAME } from '../delivery/playlists.js';
import type { Rendition } from '../delivery/rendition.js';
import { encode } from '../image/encode.js';
import { toRaster, within } from '../image/raster.js';
import { resized, type Clip } from './clip.js';
import { assertNoCodec } from './encode.js';
import { filtered } from './graph.js';
import type { Production } from './reel.js';

const TILE_SIDE = 160;
const COLUMNS = 10;
const MAX_TILES = 100;

const timestamp = (time: number): string => new Date(Math.round(time * 1000)).toISOString().slice(11, 23);

/** `fl_sprite`: a sheet of thumbnails, or the WebVTT file that says which of them stands for which time. */
export async function encodeSprite(
  { workshop, target }: Production,
  clip: Clip,
): Promise<Pick<Rendition, 'body' | 'width' | 'height'>> {
  assertNoCodec(target);
  const { video, width, height, duration, fps } = resized(clip, within(clip, TILE_SIDE));
  const interval = Math.ceil(duration / MAX_TILES);
  // Sound often runs a moment past the last frame, which must not earn an empty tile.
  const count = Math.max(1, Math.ceil((duration - 0.25) / interval));
  if (target.format === 'vtt') {
    const cues = Array.from({ length: count }, (_, index) => {
      const end = index === count - 1 ? duration : (index + 1) * interval;
      const tile = [(index % COLUMNS) * width, Math.floor(index / COLUMNS) * height, width, height];
      return `${timestamp(index * interval)} --> ${timestamp(end)}\n${OWN_NAME}.jpg#xywh=${tile.join()}\n`;
    });
    return { body: Buffer.from(['WEBVTT\n', ...cues].join('\n')) };
  }
  const grid = `${Math.min(count, COLUMNS)}x${Math.ceil(count / COLUMNS)}`;
  const sheet = filtered([video], `select='gte(n+0.5,selected_n*${interval * fps})',tile=${grid}`);
  const png = await workshop.encode([sheet], ['-frames:v', '1', '-pix_fmt', 'rgb24'], 'sheet.png');
  const raster = await toRaster(sharp(png));
  const body = await encode([raster], 'jpg', { quality: target.params.q });
  return { body, width: raster.width, height: raster.height };
}
