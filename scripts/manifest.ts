// Writes custom-elements.json and the reference tables in docs/ from the source. With --check, fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { analyze } from './manifest/analyze.js';
import { referenceOf } from './manifest/reference.js';

const manifest = analyze();
const files = new Map([['custom-elements.json', JSON.stringify(manifest, null, 2) + '\n']]);

for (const element of manifest.modules.flatMap(({ declarations }) => declarations)) {
  const marker = `<!-- reference: ${element.tagName} -->`;
  const path = element.docs;
  const page = files.get(path) ?? (existsSync(path) ? readFileSync(path, 'utf8') : '');
  if (!page.includes(marker)) throw new Error(`${path} needs "${marker}" and "<!-- /reference -->".`);
  const filled = page.replace(
    new RegExp(`${marker}[^]*?<!-- /reference -->`),
    () => `${marker}\n\n${referenceOf(element)}\n\n<!-- /reference -->`,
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
