// Writes all that follows from the elements' folders: the lists of entries, tags and strings, custom-elements.json, the
// reference tables, the React wrappers, the tag types and the editor data. With --check, fails if any is stale. Either
// way it fails if a name of the last release is gone. With --release, adds today's names to that release's.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { analyze } from './manifest/analyze.js';
import { docPages } from './manifest/doc-pages.js';
import { htmlCustomData, webTypes } from './manifest/editor-data.js';
import { entryLists } from './manifest/entry-lists.js';
import { frameworkSources } from './manifest/framework-sources.js';
import { generatedFolders } from './manifest/generated-file.js';
import { publicNames } from './manifest/public-names.js';
import { stringTables } from './manifest/string-tables.js';

const json = (value: object): string => JSON.stringify(value, null, 2) + '\n';

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

const analysis = await analyze();
const { manifest } = analysis;
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const files = new Map([
  ['custom-elements.json', json(manifest)],
  ['editor/html-custom-data.json', json(htmlCustomData(elements))],
  ['editor/web-types.json', json(webTypes(elements))],
  ...entryLists(analysis),
  ...(await stringTables()),
  ...frameworkSources(analysis),
  ...(await docPages(elements)),
]);

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );

const present = generatedFolders.filter(existsSync).flatMap(filesIn);
for (const path of new Set([...files.keys(), ...present])) {
  const text = files.get(path);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (process.argv.includes('--check')) complain(`${path} is stale. Run: npm run manifest`);
  else if (text === undefined) rmSync(path);
  else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

const names = publicNames(elements);
const released = readFileSync('released-names.txt', 'utf8').match(/.+/g) ?? [];
for (const name of released) {
  if (!names.includes(name)) complain(`${name} is in released-names.txt and is gone. Users depend on it.`);
}
if (process.argv.includes('--release')) {
  writeFileSync('released-names.txt', [...new Set([...released, ...names])].sort().join('\n') + '\n');
}
