// Writes custom-elements.json and the reference tables in docs/ from the source. With --check, fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { analyze, type Element } from './manifest/analyze.js';
import { overviewOf, referenceOf } from './manifest/reference.js';

const manifest = analyze();
const files = new Map([['custom-elements.json', JSON.stringify(manifest, null, 2) + '\n']]);

const elements = manifest.modules.flatMap(({ declarations }) => declarations);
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

for (const [path, text] of files) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else {
    console.error(`${path} is stale. Run: npm run manifest`);
    process.exitCode = 1;
  }
}
