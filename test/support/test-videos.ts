import { execFileSync } from 'node:child_process';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { findFfmpeg } from '@cld-elements/emulator';
import { cached } from '../../scripts/samples/index.js';
import { tune } from '../../scripts/samples/tune.js';
import { scratch } from './browser.js';

/** Two seconds of each colour, with a tone. */
export function clip(size, colors) {
  const inputs = colors.map((color, index) => `color=c=${color}:s=${size}:r=10:d=2[c${index}]`).join(';');
  const graph = `${inputs};${colors.map((_, index) => `[c${index}]`).join('')}concat=n=${colors.length};sine=d=${colors.length * 2}`;
  return cached(graph, async () => {
    const folder = await scratch();
    const file = join(folder, 'clip.mp4');
    execFileSync(await findFfmpeg(), ['-v', 'error', '-filter_complex', graph, '-pix_fmt', 'yuv420p', '-g', '5', file]);
    return readFile(file).finally(() => rm(folder, { recursive: true }));
  });
}

const vtt = (...cues) =>
  Buffer.from(
    `WEBVTT\n\n${cues.map(([from, to, text]) => `00:0${from}.000 --> 00:0${to}.000\n${text}`).join('\n\n')}\n`,
  );

const transcript = (...lines) =>
  Buffer.from(
    JSON.stringify(lines.map((text, at) => ({ transcript: text, start_time: at * 2, end_time: at * 2 + 2 }))),
  );

/** Clips whose colour tells the time: `colors` is red, green, blue and yellow for two seconds each. */
export async function addTestVideos(emulator) {
  const assets = {
    colors: await clip('640x360', ['0xff0000', '0x00ff00', '0x0000ff', '0xffff00']),
    'clips/tall': await clip('90x160', ['0xff00ff']),
    first: tune([0], 1),
    second: tune([4], 1),
    theme: tune([7], 1),
    'captions.vtt': vtt([0, 8, 'Hello']),
    'colors.transcript': transcript('Red & <b>', 'Green', 'Blue', 'Yellow'),
    'colors.de.transcript': transcript('Rot', 'Grün', 'Blau', 'Gelb'),
    'colors-chapters.vtt': vtt([0, 4, 'Q&amp;A'], [4, 8, 'End']),
    'captions.srt': Buffer.from('\ufeff1\r\n00:00:00,000 --> 00:00:08,000\r\n<i>Café</i>\r\n', 'utf16le'),
    'styled.vtt': Buffer.from('WEBVTT\n\nSTYLE\n::cue { color: lime }\n\n00:00.000 --> 00:08.000\nStyled\n'),
    'top.vtt': Buffer.from(
      'WEBVTT\n\n00:00.000 --> 00:04.000 line:0 align:start\nTop\n\n00:04.000 --> 00:08.000\nLow\n',
    ),
    'broken.vtt': Buffer.from('<html>'),
    'chapters.vtt': vtt([0, 4, 'Warm'], [4, 8, '<b>Cold']),
  };
  for (const [publicId, bytes] of Object.entries(assets)) {
    const tags = ['colors', 'clips/tall'].includes(publicId) ? ['clips'] : [];
    await emulator.addAsset({ publicId, bytes, tags });
  }
}
