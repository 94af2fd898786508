import { parseColor, WHITE } from '../image/color.js';
import { compose, type Placed } from '../image/compose.js';
import { drawOutline, type Outline } from '../image/outline.js';
import type { Size } from '../image/raster.js';
import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { retouch, withVideo, type Clip } from './clip.js';
import { retouched, timed } from './graph.js';
import type { Reel } from './reel.js';

const OVERLAY = 'overlay=format=rgb';

/** In RGB, because subsampled colour would round an odd margin. */
function withMargin(clip: Clip, margin: number): Clip {
  const canvas: Size = { width: clip.width + 2 * margin, height: clip.height + 2 * margin };
  return retouch(clip, `format=rgba,pad=${canvas.width}:${canvas.height}:${margin}:${margin}:0x00000000`, canvas);
}

/** The corners of a layer show what lies under it. */
async function withClearCorners(reel: Reel, { mask, ring, margin }: Outline): Promise<Clip> {
  const { workshop } = reel.production;
  let { clip } = reel;
  if (mask) {
    const planar = retouch(clip, 'format=gbrap');
    const stencil = retouched(await workshop.still(mask), 'format=gbrap,setsar=1');
    clip = withVideo(planar, timed(planar.video, 'blend=all_mode=multiply', stencil));
  }
  if (!ring) return clip;
  clip = withMargin(clip, margin);
  return withVideo(clip, timed(clip.video, OVERLAY, await workshop.still(ring)));
}

/** Covers the video with a mat of the background and the border, which has a window in the picture's shape. */
async function withMat(reel: Reel, { mask, ring, margin }: Outline, background: string): Promise<Clip> {
  const clip = withMargin(reel.clip, margin);
  const window = mask ?? (await compose(reel.clip, WHITE, []));
  const parts: Placed[] = [{ raster: window, x: margin, y: margin, blend: 'dest-out' }];
  if (ring) parts.unshift({ raster: ring, x: 0, y: 0 });
  const mat = await compose(clip, await parseColor(background), parts);
  return withVideo(clip, timed(clip.video, OVERLAY, await reel.production.workshop.still(mat)));
}

/** Applies `r_` and `bo_`, by the same geometry as for images. */
export async function applyOutline(reel: Reel, values: Values): Promise<void> {
  if (!values.has('r', 'bo')) return;
  const outline = await drawOutline(reel.clip, values);
  const background = values.text('b');
  if (outline.mask && background?.startsWith('blurred')) throw notImplemented(`b_${background} behind round corners`);
  const isClear = reel.parent !== undefined && background === undefined;
  const color = outline.mask ? background : undefined;
  reel.clip = await (isClear ? withClearCorners(reel, outline) : withMat(reel, outline, color ?? 'black'));
}
