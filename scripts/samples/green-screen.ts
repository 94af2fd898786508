import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { findFfmpeg } from '@cld-elements/emulator';
import { Canvas } from './canvas.js';

/** Four seconds at 720p, with a tone, of a transparent picture in front of a badly lit green screen. */
export async function filmGreenScreen(subject: Buffer, position: string): Promise<Buffer> {
  const canvas = new Canvas(1280, 720);
  const screen = canvas.toSvg(
    canvas.band(0, 720, canvas.across('#0b5c1e', '#17b83a', '#12a532', '#084a19')) +
      canvas.glow(420, 160, 420, 300, '#5df27a', 0.7),
  );
  const folder = await mkdtemp(join(tmpdir(), 'cld-samples-'));
  const [back, front, film] = ['back.png', 'front.png', 'film.mp4'].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  try {
    await Promise.all([sharp(Buffer.from(screen)).toFile(back), writeFile(front, subject)]);
    const graph = `[0][1]overlay=${position},noise=alls=4:allf=t;sine=330:d=4,volume=0.2`;
    const encoding = ['-t', '4', '-r', '25', '-pix_fmt', 'yuv420p', '-preset', 'veryfast', '-movflags', 'faststart'];
    await promisify(execFile)(await findFfmpeg(), [
      '-loop',
      '1',
      '-i',
      back,
      '-i',
      front,
      '-filter_complex',
      graph,
      ...encoding,
      film,
    ]);
    return await readFile(film);
  } finally {
    await rm(folder, { recursive: true });
  }
}
