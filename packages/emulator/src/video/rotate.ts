import { rotationsOf, turnedSize } from '../image/rotate.js';
import { notImplemented } from '../refusal.js';
import type { Values } from '../transformation/values.js';
import { evenSize, retouch, type Clip } from './clip.js';
import { parsePaint } from './paint.js';
import type { Reel } from './reel.js';

const RIGHT_ANGLES = ['null', 'transpose=clock', 'hflip,vflip', 'transpose=cclock'];

async function turned({ clip, parent }: Reel, mode: string, values: Values): Promise<Clip> {
  if (mode === 'hflip' || mode === 'vflip') return retouch(clip, mode);
  if (/^(exif|ignore|auto)/.test(mode)) throw notImplemented(`a_${mode} on a video`);
  const degrees = ((values.numberIn('a', mode) % 360) + 360) % 360;
  const size = evenSize(turnedSize(clip, degrees));
  const exact = RIGHT_ANGLES[degrees / 90];
  if (exact) return retouch(clip, exact, size);
  const rotate = `rotate=${degrees}*PI/180:${size.width}:${size.height}`;
  // The corners of a layer show what lies under it.
  if (parent && !values.has('b')) return retouch(clip, `format=rgba,${rotate}:c=0x00000000`, size);
  return retouch(clip, `${rotate}:c=${await parsePaint(values.text('b') ?? 'black')}`, size);
}

export async function applyRotation(reel: Reel, values: Values): Promise<void> {
  for (const mode of rotationsOf(values)) reel.clip = await turned(reel, mode, values);
}
