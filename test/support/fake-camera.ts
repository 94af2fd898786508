import { execFileSync } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findFfmpeg } from '@cld-elements/emulator';
import { launch, scratch } from './browser.js';

/** WebGL in software, which is all that a machine with no graphics card has. */
export const softwareGl = ['--enable-unsafe-swiftshader', '--use-angle=swiftshader'];

/** A browser whose cameras all show this picture. */
export async function browserWithCamera(picture) {
  const folder = await scratch();
  const [still, feed] = [join(folder, 'still'), join(folder, 'feed.y4m')];
  await writeFile(still, picture);
  execFileSync(await findFfmpeg(), [
    '-v',
    'error',
    '-f',
    'image2pipe',
    '-r',
    '10',
    '-i',
    still,
    '-pix_fmt',
    'yuv420p',
    feed,
  ]);
  const flags = [
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${feed}`,
  ];
  const browser = await launch([...softwareGl, ...flags, '--autoplay-policy=no-user-gesture-required']);
  return browser.on('disconnected', () => rm(folder, { recursive: true, force: true }));
}

/** For a page: `pixels(source, width, height)` reads anything drawable, and `streams` lists what the camera gave out. */
export const pageTools = `
  window.pixels = (source, width = 8, height = 8) => {
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(source, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  };
  window.corners = (source) => [9, 14, 49, 54].map((at) => [...pixels(source).slice(at * 4, at * 4 + 3)]);
  window.preview = (element) => element.shadowRoot.querySelector('[part=picture] canvas');
  window.streams = [];
  const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (wishes) => streams[streams.push(await ask(wishes)) - 1];
  window.live = () => streams.flatMap((stream) => stream.getTracks()).filter(({ readyState }) => readyState === 'live').map(({ kind }) => kind);`;

export const withoutWebGl = `{
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) { return kind === '2d' ? getContext.call(this, kind, ...rest) : null; };
}`;
