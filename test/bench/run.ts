// The library and its peers side by side. Name measures to run only those; --write puts a whole run in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format } from 'prettier';
import { keys, manyItems, product, scrolling } from './measures/gallery.js';
import { bytes, hero, lcp, mount } from './measures/images.js';
import { pdf } from './measures/pdf.js';
import { prerendering } from './measures/prerender.js';
import { server } from './measures/server.js';
import { shift } from './measures/shift.js';
import { sizes } from './measures/sizes.js';
import { uploadLine } from './measures/upload-line.js';
import { uploads } from './measures/uploads.js';
import { video } from './measures/video.js';
import { addMedia, mediaNote } from './media.js';
import { openStage } from './stage.js';
import { runs } from './turns.js';

const measures = {
  sizes,
  lcp,
  hero,
  prerendering,
  bytes,
  shift,
  mount,
  video,
  keys,
  manyItems,
  scrolling,
  product,
  pdf,
  uploadLine,
  uploads,
  server,
};
const named = process.argv.slice(2).filter((word) => word !== '--write');
const unknown = named.find((name) => !Object.hasOwn(measures, name));
if (unknown) throw new Error(`There is no measure "${unknown}". There are: ${Object.keys(measures).join(', ')}.`);

const stage = await openStage();
const rows = [['Measure', 'Ours', 'Against', 'Theirs', 'Ratio', 'Target'], Array(6).fill('---')];
const setting = `${cpus().length} cores of an ${cpus()[0].model.trim()}, Chromium ${parseInt(stage.browser.version())}, ${runs} runs, ${mediaNote}.`;
try {
  await addMedia(stage.emulator);
  for (const name of named[0] ? named : Object.keys(measures)) {
    const start = Date.now();
    const measured = await measures[name](stage);
    console.log(
      `${name}, ${Math.round((Date.now() - start) / 1000)} s\n${measured.map((cells) => `  ${cells.join(' | ')}`).join('\n')}`,
    );
    rows.push(...measured);
  }
} finally {
  await stage.close();
}

const report = await format(`${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n\n${setting}`, {
  parser: 'markdown',
});
console.log(`\n${report}`);
if (process.argv.includes('--write') && !named[0]) {
  const page = readFileSync('docs/performance.md', 'utf8');
  writeFileSync(
    'docs/performance.md',
    page.replace(/(?<=<!-- bench -->)[^]*(?=<!-- \/bench -->)/, () => `\n\n${report}\n`),
  );
}
