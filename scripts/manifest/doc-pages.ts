import { existsSync, readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Element } from './analyze.js';
import type { GeneratedFile } from './generated-file.js';
import { indexOf, overviewOf, referenceOf } from './reference.js';

/** A page with the tables between each `<!-- reference: name -->` and the next `<!-- /reference -->` written afresh. */
async function filled(path: string, sections: Record<string, string>): Promise<GeneratedFile> {
  let page = existsSync(path) ? readFileSync(path, 'utf8') : '';
  for (const [name, tables] of Object.entries(sections)) {
    if (!tables) continue;
    const marker = `<!-- reference: ${name} -->`;
    if (!page.includes(marker)) throw new Error(`${path} needs "${marker}" and "<!-- /reference -->".`);
    const section = new RegExp(`${marker}[^]*?<!-- /reference -->`);
    page = page.replace(section, () => `${marker}\n\n${tables}\n\n<!-- /reference -->`);
  }
  return [path, await format(page, { ...(await resolveConfig(path)), filepath: path })];
}

/** Each element's page with its reference, and the README with the list of those pages. */
export function docPages(elements: Element[]): Promise<GeneratedFile[]> {
  const owners = elements.filter(({ tagName, docs }) => docs === `docs/${tagName.replace('cld-', '')}.md`);
  const pages = owners.map((owner) => {
    // The small elements that come with another share one table.
    const companions = elements.filter((other) => other.docs === owner.docs && other !== owner);
    return filled(owner.docs, { [owner.tagName]: referenceOf(owner), companions: overviewOf(companions) });
  });
  return Promise.all([...pages, filled('README.md', { elements: indexOf(owners) })]);
}
