import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { measureEntry } from '../../../scripts/size/measure-entry.js';
import { bundle } from '../bundle.js';
import { row } from '../turns.js';

const shipped = (path) => readFile(`test/bench/node_modules/${path}`);

const cloudinaryHtml = `export { HtmlImageLayer, lazyload, responsive, accessibility, placeholder } from '@cloudinary/html';
  export { Cloudinary } from '@cloudinary/url-gen';`;
const uppy = `export { default as Core } from '@uppy/core';
  export { default as Dashboard } from '@uppy/dashboard';
  export { default as Xhr } from '@uppy/xhr-upload';`;
const photoSwipe = `export { default as Core } from 'photoswipe';
  export { default as Lightbox } from 'photoswipe/lightbox';`;

const comparisons = [
  ['image', '`@cloudinary/html` with its four plugins', () => bundle(cloudinaryHtml)],
  ['video', '`media-chrome`', () => bundle(`export * from 'media-chrome';`)],
  ['video', '`cloudinary-video-player`', () => shipped('cloudinary-video-player/dist/player-full.min.js')],
  ['uploader', 'Uppy core, dashboard and XHR', () => bundle(uppy)],
  ['gallery', 'PhotoSwipe with its lightbox', () => bundle(photoSwipe)],
  ['pdf-viewer', 'pdf.js without its worker', () => bundle(`export * from 'pdfjs-dist';`)],
];

/** These rows have no target. The ceilings in scripts/size.ts are what holds the sizes. */
export async function sizes() {
  const rows = [];
  for (const [entry, peer, code] of comparisons) {
    const ours = (await measureEntry(entry)).initial;
    const theirs = gzipSync(await code(), { level: 9 }).length;
    rows.push(row(`\`${entry}\`, gzipped`, 'kB', [ours / 1000], peer, [theirs / 1000]));
  }
  return rows;
}
