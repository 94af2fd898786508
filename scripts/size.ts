// Prints what each entry adds to a page, and fails when one is over its ceiling. Run it after the build.
// With --write, puts the table in the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { measureEntry } from './size/measure-entry.js';

/** In bytes. They are tripwires for heavy code that should load on demand, and no reason to write shorter code. */
const ceilings = { image: 17_000, video: 30_000, uploader: 30_000, gallery: 29_000, 'pdf-viewer': 27_000 };

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

const rows = ['| Entry | At first | Ceiling | On demand |', '| --- | --- | --- | --- |'];
for (const [entry, ceiling] of Object.entries(ceilings)) {
  const { initial, onDemand } = await measureEntry(entry);
  rows.push(`| \`cld-elements/${entry}\` | ${kB(initial)} | ${kB(ceiling)} | ${kB(onDemand)} |`);
  if (initial <= ceiling) continue;
  console.error(`cld-elements/${entry} is ${initial - ceiling} bytes over its ceiling. Load something on demand.`);
  process.exitCode = 1;
}
const table = await format(rows.join('\n'), { parser: 'markdown' });
console.log(table);

if (process.argv.includes('--write')) {
  const page = readFileSync('docs/performance.md', 'utf8');
  writeFileSync('docs/performance.md', page.replace(/(?<=<!-- sizes -->)[^]*(?=<!-- \/sizes -->)/, `\n\n${table}\n`));
}
