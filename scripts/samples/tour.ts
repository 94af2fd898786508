import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { findFfmpeg } from '@cld-elements/emulator';

export const tourScenes = ['forest', 'dunes', 'balloons', 'lake', 'aurora'];

const seconds = 4;
const frames = seconds * 25;
const length = tourScenes.length * seconds;

// The zoompan filter moves by whole pixels, so it works on a large picture to move smoothly.
const shots = tourScenes.map((_, index) => {
  const travel = index % 2 ? `on/${frames}` : `(1-on/${frames})`;
  const move = `zoompan=z=1.15+on/${frames}*0.1:x=(iw-iw/zoom)*${travel}:y=(ih-ih/zoom)*0.35:d=${frames}:s=960x540:fps=25`;
  return `[${index}]${move},fade=in:0:8,fade=out:${frames - 8}:8[shot${index}]`;
});
const chord = [220, 277.2, 329.6]
  .map((pitch, index) => `sin(2*PI*${pitch}*t)*(1.2+sin(t*${0.7 + index / 3}))`)
  .join('+');

export const tourGraph = [
  ...shots,
  `${shots.map((_, index) => `[shot${index}]`).join('')}concat=n=${shots.length}`,
  `aevalsrc=0.02*(${chord}):d=${length},afade=in:d=1,afade=out:st=${length - 1}:d=1`,
].join(';');

/** A short film of slow pans over the pictures, with a soft chord. */
export async function filmTour(pictures: Buffer[]): Promise<Buffer> {
  const folder = await mkdtemp(join(tmpdir(), 'cld-samples-'));
  try {
    const files = pictures.map((_, index) => join(folder, `${index}.jpg`));
    await Promise.all(
      pictures.map((bytes, index) => sharp(bytes).resize(2880, 1620).jpeg({ quality: 95 }).toFile(`${files[index]}`)),
    );
    const film = join(folder, 'tour.mp4');
    const encoding = ['-pix_fmt', 'yuv420p', '-preset', 'veryfast', '-crf', '20', '-g', '25', '-movflags', 'faststart'];
    await promisify(execFile)(await findFfmpeg(), [
      ...files.flatMap((file) => ['-i', file]),
      '-filter_complex',
      tourGraph,
      ...encoding,
      film,
    ]);
    return await readFile(film);
  } finally {
    await rm(folder, { recursive: true });
  }
}
