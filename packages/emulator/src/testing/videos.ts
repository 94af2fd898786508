import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findFfmpeg, type Emulator } from '../index.js';
import { bytesOf } from './client.js';
import { assertColor, type Rgba } from './images.js';
import { scratchFolder } from './scratch.js';

const folder = await scratchFolder();
const program = await findFfmpeg();

export const ffmpeg = (...args: string[]) =>
  promisify(execFile)(program, ['-hide_banner', ...args], { cwd: folder, encoding: 'buffer', maxBuffer: 1 << 28 });

/** Encodes a filter graph of ffmpeg's own sources. */
export async function film(graph: string, extension = 'mp4', ...options: string[]): Promise<Buffer> {
  const name = `${randomUUID()}.${extension}`;
  await ffmpeg('-filter_complex', graph, '-pix_fmt', 'yuv420p', ...options, name);
  return readFile(join(folder, name));
}

/** A second each of red, green, blue and yellow with a tone, so that a frame's colour tells its time. */
export function fourSeconds(size = '96x64'): Promise<Buffer> {
  const colors = ['red', 'lime', 'blue', 'yellow'];
  const sources = colors.map((color) => `color=${color}:s=${size}:r=10:d=1[${color}];`).join('');
  return film(`${sources}${colors.map((color) => `[${color}]`).join('')}concat=n=4;sine=d=4`);
}

/** One silent second of red and green above blue and yellow, 96 by 64. */
export function movingQuadrants(): Promise<Buffer> {
  const boxes = ['48:0:48:32:lime', '0:32:48:32:blue', '48:32:48:32:yellow'].map((box) => `drawbox=${box}:t=99`);
  return film(`color=red:s=96x64:r=10:d=1,${boxes.join()}`);
}

export interface Watched {
  size: [number, number];
  /** ffmpeg's description of the file. */
  summary: string;
  frames: number;
  fps: number;
  duration: number;
  at(time: number, x?: number, y?: number): Rgba;
  /** The loudest sample between two times, from 0 to 1, and how long the sound lasts. */
  listen(from?: number, to?: number): Promise<{ peak: number; duration: number }>;
}

/** Decodes every frame. */
export async function watch(bytes: Buffer): Promise<Watched> {
  const name = randomUUID();
  await writeFile(join(folder, name), bytes);
  const { stdout: pixels, stderr } = await ffmpeg('-i', name, '-vsync', '0', '-f', 'rawvideo', '-pix_fmt', 'rgba', '-');
  const summary = stderr.toString().split('Stream mapping')[0]!;
  const [width, height] = /Video: .*?, (\d+)x(\d+)/.exec(summary)!.slice(1).map(Number) as [number, number];
  const fps = Number(/([\d.]+) tbr/.exec(summary)?.[1] ?? 1);
  const frames = pixels.length / (width * height * 4);
  function at(time: number, x = width / 2, y = height / 2): Rgba {
    const start = ((Math.min(frames - 1, Math.round(time * fps)) * height + y) * width + x) * 4;
    return [...pixels.subarray(start, start + 4)] as Rgba;
  }
  async function listen(from = 0, to = Infinity) {
    const { stdout } = await ffmpeg('-i', name, '-f', 's16le', '-ac', '1', '-ar', '8000', '-');
    const samples = Array.from({ length: stdout.length / 2 }, (_, index) => Math.abs(stdout.readInt16LE(index * 2)));
    return { peak: Math.max(...samples.slice(from * 8000, to * 8000)) / 32_768, duration: samples.length / 8000 };
  }
  return { size: [width, height], summary, frames, fps, duration: frames / fps, at, listen };
}

export function assertAbout(actual: number, expected: number, tolerance = 0.15): void {
  assert.ok(Math.abs(actual - expected) <= tolerance, `Expected about ${expected}, got ${actual}`);
}

/** Checks a video that shows each colour in turn for the same time, and nothing else. */
export function assertPlays(video: Watched, colors: Rgba[], secondsEach = 1): void {
  assertAbout(video.duration, colors.length * secondsEach);
  colors.forEach((color, index) => assertColor(video.at((index + 0.5) * secondsEach), color, 24));
}

export function videoClientOf({ deliveryBase }: Emulator, resourceType = 'video') {
  const get = (path: string, init?: RequestInit) => fetch(`${deliveryBase}/${resourceType}/upload/${path}`, init);
  async function bytes(path: string, init?: RequestInit): Promise<Buffer> {
    const response = await get(path, init);
    assert.equal(response.status, 200, `${path}: ${response.headers.get('x-cld-error')}`);
    return bytesOf(response);
  }
  return { get, bytes, video: async (path: string) => watch(await bytes(path)) };
}
