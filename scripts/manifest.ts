// Writes custom-elements.json from the source, and from that the reference tables in docs/, the React wrappers, the tag
// types and the editor data. With --check, fails if any is stale. Either way it fails if a name of the last release is
// gone. With --release, records today's names as that release's.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { analyze, type Element } from './manifest/analyze.js';
import { htmlCustomData, webTypes } from './manifest/editor-data.js';
import { frameworkSources, generatedFolder } from './manifest/framework-sources.js';
import { publicNames } from './manifest/public-names.js';
import { overviewOf, referenceOf } from './manifest/reference.js';

const manifest = analyze();
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const json = (value: object): string => JSON.stringify(value, null, 2) + '\n';
const files = new Map([
  ['custom-elements.json', json(manifest)],
  ['editor/html-custom-data.json', json(htmlCustomData(elements))],
  ['editor/web-types.json', json(webTypes(elements))],
  ...frameworkSources(manifest),
]);

for (const element of elements) {
  // The small elements that come with another share one table.
  const isOwner = ({ tagName, docs }: Element): boolean => docs === `docs/${tagName.slice(4)}.md`;
  const marker = `<!-- reference: ${isOwner(element) ? element.tagName : 'companions'} -->`;
  const tables = isOwner(element)
    ? referenceOf(element)
    : overviewOf(elements.filter((other) => other.docs === element.docs && !isOwner(other)));
  const path = element.docs;
  const page = files.get(path) ?? (existsSync(path) ? readFileSync(path, 'utf8') : '');
  if (!page.includes(marker)) throw new Error(`${path} needs "${marker}" and "<!-- /reference -->".`);
  const filled = page.replace(
    new RegExp(`${marker}[^]*?<!-- /reference -->`),
    () => `${marker}\n\n${tables}\n\n<!-- /reference -->`,
  );
  files.set(path, await format(filled, { ...(await resolveConfig(path)), filepath: path }));
}

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

// The wrapper of an element that has gone is stale too.
const wrappers = existsSync(generatedFolder) ? readdirSync(generatedFolder) : [];
for (const path of new Set([...files.keys(), ...wrappers.map((name) => `${generatedFolder}/${name}`)])) {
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
if (process.argv.includes('--release')) writeFileSync('released-names.txt', names.join('\n') + '\n');
for (const name of readFileSync('released-names.txt', 'utf8').split(/\r?\n/)) {
  if (name && !names.includes(name)) complain(`${name} is in released-names.txt and is gone. Users depend on it.`);
}
