import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { measureEntry } from '../../../scripts/size/measure-entry.js';
import { bundle } from '../bundle.js';
import { row } from '../turns.js';

const shipped = (path) => readFile(`test/bench/node_modules/${path}`);

const comparisons = [
  [
    ...['image', '`@cloudinary/html` with its four plugins', 0.65],
    () =>
      bundle(`export { HtmlImageLayer, lazyload, responsive, accessibility, placeholder } from '@cloudinary/html';
              export { Cloudinary } from '@cloudinary/url-gen';`),
  ],
  ['video', '`media-chrome`', 0.5, () => bundle(`export * from 'media-chrome';`)],
  ['video', '`cloudinary-video-player`', 0.16, () => shipped('cloudinary-video-player/dist/player-full.min.js')],
  [
    ...['uploader', 'Uppy core, dashboard and XHR', 0.3],
    () =>
      bundle(
        ['core', 'dashboard', 'xhr-upload']
          .map((name, at) => `export { default as _${at} } from '@uppy/${name}';`)
          .join(''),
      ),
  ],
  [
    ...['gallery', 'PhotoSwipe with its lightbox', 1],
    () =>
      bundle(
        `export { default as Core } from 'photoswipe'; export { default as Lightbox } from 'photoswipe/lightbox';`,
      ),
  ],
  ['pdf-viewer', 'pdf.js without its worker', 0.17, () => bundle(`export * from 'pdfjs-dist';`)],
];

export async function sizes() {
  const rows = [];
  for (const [entry, peer, target, code] of comparisons) {
    const ours = (await measureEntry(entry)).initial;
    const theirs = gzipSync(await code(), { level: 9 }).length;
    rows.push(row(`\`${entry}\`, gzipped`, 'kB', [ours / 1000], peer, [theirs / 1000], target));
  }
  return rows;
}
