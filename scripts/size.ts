// Prints what each entry adds to a page, and fails when one is over its budget. Run it after the build.
// With --write, puts the table in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { measureEntry } from './size/measure-entry.js';

/** Peers' sizes in bytes, measured the same way. */
const budgets = [
  { entry: 'image', peer: '`@cloudinary/html` 1.13 with its four plugins', peerBytes: 17_200, share: 0.65 },
  { entry: 'uploader', peer: 'Uppy 6 core, dashboard and XHR upload', peerBytes: 77_400, share: 0.3 },
  { entry: 'video', peer: '`media-chrome` 4.19', peerBytes: 43_300, share: 0.5 },
  { entry: 'gallery', peer: 'PhotoSwipe 5.4 with its lightbox', peerBytes: 19_300, share: 1 },
  { entry: 'pdf-viewer', peer: '`pdfjs-dist` 5.6 without its worker', peerBytes: 121_500, share: 0.17 },
];

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

const rows = ['| Entry | At first | On demand | Peer | Share | Budget |', '| --- | --- | --- | --- | --- | --- |'];
for (const { entry, peer, peerBytes, share } of budgets) {
  const { initial, onDemand } = await measureEntry(entry);
  const cells = [`\`cld-elements/${entry}\``, kB(initial), kB(onDemand), `${peer}, ${kB(peerBytes)}`];
  rows.push(`| ${cells.join(' | ')} | ${(initial / peerBytes).toFixed(3)}× | ${share}× |`);
  if (initial <= peerBytes * share) continue;
  console.error(`cld-elements/${entry} is over its budget by ${Math.ceil(initial - peerBytes * share)} bytes.`);
  process.exitCode = 1;
}
const table = await format(rows.join('\n'), { parser: 'markdown' });
console.log(table);

if (process.argv.includes('--write')) {
  const page = readFileSync('docs/performance.md', 'utf8');
  writeFileSync('docs/performance.md', page.replace(/(?<=<!-- sizes -->)[^]*(?=<!-- \/sizes -->)/, `\n\n${table}\n`));
}
